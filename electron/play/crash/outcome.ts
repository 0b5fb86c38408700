import { readIfPresent } from '../../../core/disk/disk';
import type { Crash, Culprit } from '../../../shared/view';
import { systemCodePage } from '../../install/windows/system';
import { culpritOf, InstalledMods } from '../../mods/installed-mods';
import type { PlayContext } from '../context';
import { circumstancesOf, curesFor } from '../cures';
import { notedRunIn } from '../last-run';
import { type LogTail, MAX_LINES } from '../launch/log-tail';
import type { Ending } from '../running-game';
import { modNamedIn, modThatThrew } from './blame';
import { type Diagnosis, diagnose } from './causes';
import { type Evidence, evidenceOf, excerptOf } from './evidence';
import { endOfLog, reportSince } from './reports';

/** Our own check knows no language, where a loader's words may be in any. */
async function findCulprit(folder: string, evidence: Evidence, diagnosis?: Diagnosis): Promise<Culprit | undefined> {
  if (diagnosis && !diagnosis.remedies.includes('turnOff')) return undefined;
  const [installed, release] = [new InstalledMods(folder), notedRunIn(folder)];
  const mods = await installed.all();
  const named = modNamedIn(evidence.lastWords, mods) ?? (diagnosis && modNamedIn(evidence.log, mods));
  const kinds = {
    modConflict: /missing|wrongV|other|breaks/,
    duplicateMod: /duplicate/,
    javaTooOld: /java/,
    modFailed: /notAJar/,
  };
  const [, wanted] = Object.entries(kinds).find(([cause]) => cause === diagnosis?.cause) ?? [];
  const faults = (wanted && release ? await installed.faultsOf(mods, release) : []).filter(({ finding }) =>
    diagnosis?.cause === 'modConflict' ? finding?.isCertain : wanted?.test(finding?.kind ?? ''),
  );
  const fault = named
    ? faults.find(({ finding }) => [finding?.path, finding?.otherPath].includes(named.path))
    : faults[0];
  // Windows ends a game that the player gives up on with a crash's code, after whatever a mod logged last.
  const wasFatal = evidence.reportFile ?? /Exception in thread|FATAL/.test(evidence.lastWords);
  const mod = named ?? (!diagnosis && wasFatal ? modThatThrew(evidence.lastWords, mods) : undefined);
  return fault ?? (mod && culpritOf(mod));
}

export interface Outcome {
  crash: Crash;
  folder: string;
  reportFile?: string;
  wholeLog: string;
}

/** Nothing where the game ended in good order, or nobody can know. */
export async function outcomeOf(
  context: PlayContext,
  { folder, startedAt, exitCode, output: given }: Ending,
): Promise<Outcome | undefined> {
  const { scrub } = context;
  const file = reportSince(folder, startedAt);
  if (exitCode === '0' && !file && !given?.hasLoaderFailed) return undefined;
  const output: LogTail = given ?? (await endOfLog(folder, startedAt));
  if (!given && !file && !output.hasLoaderFailed) return undefined;
  output.codePage = await systemCodePage();
  const wholeLog = output.text(scrub, MAX_LINES);
  const evidence = evidenceOf(
    wholeLog,
    file ? { file, text: scrub((await readIfPresent(file)).slice(0, 200_000)) } : undefined,
  );

  const now = { ...circumstancesOf(context), folder };
  const found = diagnose(evidence, exitCode);
  const culprit = await findCulprit(folder, evidence, found).catch(() => undefined);
  const diagnosis: Diagnosis | undefined =
    found?.cause === 'nativeLibrary' && now.hasOwnJava
      ? { cause: 'ownJava', remedies: ['defaultJava'] }
      : (found ?? (culprit && { cause: 'modCrashed', remedies: ['turnOff'] }));
  const log = file && /Description: /.test(evidence.lastWords) ? excerptOf(evidence) : output.text(scrub);
  const cures = diagnosis ? curesFor({ ...diagnosis, culprit }, now) : [];
  const crash = {
    exitCode,
    log,
    culprit,
    cures,
    hasReport: Boolean(file),
    cause: diagnosis?.cause,
    subject: diagnosis?.subject,
  };
  return { crash, folder, wholeLog, reportFile: file };
}
