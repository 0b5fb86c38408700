import { systemCodePage } from '../install/windows/system';
import type { PlayContext } from './context';
import { circumstancesOf, cureFor } from './cures';
import { diagnose } from './launch/crash-causes';
import { readReports } from './launch/crash-reports';
import type { GameExit } from './launch/game-process';
import { MAX_LINES } from './launch/log-tail';

/** `exit` is absent where the player stopped the game. */
export async function showOutcome(context: PlayContext, exit: GameExit | undefined, startedAt: number): Promise<void> {
  const { scrub, log, state } = context;
  log(exit ? `The game ended with ${exit.exitCode}` : 'The game was stopped');
  if (!exit || exit.exitCode === '0') return state.set({ state: 'idle' });
  const { exitCode, output } = exit;
  const circumstances = circumstancesOf(context);
  output.codePage = await systemCodePage();
  const reports = scrub(await readReports(circumstances.folder, startedAt));
  const diagnosis = diagnose(`${reports}\n${output.text(scrub, MAX_LINES)}`, exitCode);
  const cure = diagnosis && cureFor(diagnosis, circumstances);
  state.set({
    state: 'crashed',
    exitCode,
    log: output.text(scrub),
    cause: diagnosis?.cause,
    subject: diagnosis?.subject,
    cure,
  });
}
