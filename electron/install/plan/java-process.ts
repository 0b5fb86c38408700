// How any Java is started: the game's, and that of a loader's installer.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Failed } from '../../../shared/failure';
import { errorCode } from '../../../core/log/error-code';

/** Java takes options from these, some even over its command line. */
const OPTION_VARIABLES = /^(_JAVA_OPTIONS|JAVA_TOOL_OPTIONS|JDK_JAVA_OPTIONS)$/i;
/** Else Java writes in the system's code page, and loses what that lacks. Before Java 19 the names begin with `sun.`. */
export const UTF8_OUTPUT = ['stdout', 'stderr', 'sun.stdout', 'sun.stderr'].map((name) => `-D${name}.encoding=UTF-8`);
const BAD_PROCESSOR_TYPE = -86;

/** `locale` complains of any part that is not installed, and Java then falls back to ASCII. */
async function speaksUtf8(env: NodeJS.ProcessEnv): Promise<boolean> {
  const answer = await promisify(execFile)('locale', ['charmap'], { env, timeout: 2000 }).catch(() => undefined);
  return answer?.stdout.trim() === 'UTF-8' && !answer.stderr;
}

export async function javaEnvironment(given = process.env): Promise<NodeJS.ProcessEnv> {
  const env = Object.fromEntries(Object.entries(given).filter(([name]) => !OPTION_VARIABLES.test(name)));
  if (process.platform !== 'linux') return env;
  // The player's own locale first: input methods depend on it.
  const fallback = { ...env, LC_ALL: 'C.UTF-8' };
  for (const candidate of [env, fallback, { ...env, LC_ALL: 'en_US.UTF-8' }])
    if (await speaksUtf8(candidate)) return candidate;
  return fallback;
}

/** The error itself carries the arguments, so only its code goes on. */
export function spawnFailure(error: unknown, java: string, arch: string = process.arch): Failed {
  const isForAnotherProcessor = error instanceof Error && 'errno' in error && error.errno === BAD_PROCESSOR_TYPE;
  if (isForAnotherProcessor) return new Failed(arch === 'arm64' ? 'needsRosetta' : 'javaWrongProcessor');
  return new Failed('javaFailed', { subject: java, detail: errorCode(error) });
}
