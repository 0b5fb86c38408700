import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failed } from '../../../../shared/failure';
import { readEntry, withArchive } from '../../../../core/disk/archive';
import { javaEnvironment, spawnFailure, UTF8_OUTPUT } from '../java-process';

const TIMEOUT_MS = 15 * 60 * 1000;
const LAST_WORDS_MS = 1000;
const SHOWN_CHARACTERS = 600;

interface JarRun {
  java: string;
  jar: string;
  classpath: string[];
  args: string[];
  cwd: string;
  signal: AbortSignal;
}

function mainClassOf(jar: string): Promise<string | undefined> {
  return withArchive(jar, async (entries) => {
    const manifest = entries.find(({ name }) => name.toUpperCase() === 'META-INF/MANIFEST.MF');
    // A manifest wraps long lines, and goes on after a space.
    const text = manifest ? String(await readEntry(manifest)).replace(/\r?\n /g, '') : '';
    return /^Main-Class:\s*([\w$][\w.$]*)/im.exec(text)?.[1];
  });
}

/** Runs one of a loader's processors to its end. A failure shows the end of what it printed. */
export async function runJar({ java, jar, classpath, args, cwd, signal }: JarRun): Promise<void> {
  const subject = path.basename(jar);
  const [mainClass, env] = await Promise.all([mainClassOf(jar), javaEnvironment()]);
  if (!mainClass) throw new Failed('processorFailed', { subject, detail: 'Main-Class' });
  signal.throwIfAborted();
  const command = [...UTF8_OUTPUT, '-cp', [jar, ...classpath].join(path.delimiter), mainClass, ...args];
  let output = '';
  let code: unknown;
  try {
    const child = spawn(java, command, {
      cwd,
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
      windowsHide: true,
      timeout: TIMEOUT_MS,
      killSignal: 'SIGKILL',
    });
    const stop = (): void => void child.kill('SIGKILL');
    signal.addEventListener('abort', stop);
    for (const stream of [child.stdout, child.stderr])
      stream
        .setEncoding('utf8')
        .on(
          'data',
          (chunk: string) => (output = (output + chunk).replace(/^\s+at .*\n/gm, '').slice(-SHOWN_CHARACTERS)),
        );
    const drained = new Promise((resolve) => child.once('close', resolve));
    [code] = (await once(child, 'exit').finally(() => signal.removeEventListener('abort', stop))) as unknown[];
    // Something that the processor started may keep its output open for good.
    await Promise.race([drained, sleep(LAST_WORDS_MS)]);
    child.stdout.destroy();
    child.stderr.destroy();
  } catch (error) {
    throw spawnFailure(error, java);
  }
  signal.throwIfAborted();
  if (code !== 0) throw new Failed('processorFailed', { subject, detail: output.trim() });
}
