import { readIfPresent } from '../../../core/disk/disk';
import { readRecord } from '../../../core/packs/record';
import { describeRelease } from '../../../shared/loaders';
import { loadLanguage } from '../../../shared/load-language';
import { describeFinding } from '../../../shared/problem-text';
import { InstalledMods, mainModOf } from '../../mods/installed-mods';
import { notedRunIn } from '../last-run';
import { CHAT } from './evidence';
import type { Outcome } from './outcome';

/** For the player to hand to their operator, in English. Chat is left out; the caller scrubs the rest. */
export async function operatorReport({ crash, folder, reportFile, wholeLog }: Outcome): Promise<string> {
  const t = await loadLanguage('en');
  const [release, pack] = [notedRunIn(folder), readRecord(folder)?.found.pack];
  const { cause, culprit, subject, exitCode } = crash;
  const mods = (await new InstalledMods(folder).all()).map(({ path, owner, facts }) => {
    const mod = mainModOf(facts);
    return [owner.padEnd(9), path, mod?.id, mod?.version].filter(Boolean).join('  ');
  });
  const sections = {
    Cause: [
      cause ? t(`crash.${cause}`) : 'Not known.',
      subject,
      culprit && `${culprit.name} (${culprit.file}, ${culprit.owner})`,
      culprit?.finding && describeFinding(t, culprit.finding),
      exitCode && `Exit code ${exitCode}`,
    ],
    Game: [release && describeRelease(release.version, release.loader), pack?.name, pack?.edition],
    Mods: mods,
    // Java's own report goes on with the computer's environment and memory.
    'Crash report': [reportFile && (await readIfPresent(reportFile)).split(/^-+ +P R O C E S S/m, 1).join()],
    Log: wholeLog.split('\n').filter((line) => !CHAT.test(line)),
  };
  return Object.entries(sections)
    .map(([title, lines]) => `\n== ${title}\n${lines.filter(Boolean).join('\n')}\n`)
    .join('');
}
