import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import * as v from 'valibot';
import type { AccountService } from '../accounts/account-service';
import type { Clock } from '../../core/async/clock';
import type { Log } from '../log/log';
import { readJsonFile } from '../../core/disk/json-file';
import type { GameExit, GameProcess } from './launch/game-process';
import { askToEnd, identityOf, withGameLock } from './launch/process-identity';
import type { PlayState } from './play-state';

const POLL_MS = 1000;
const STOP_GRACE_MS = 6000;

const Run = v.object({
  pid: v.pipe(v.number(), v.integer(), v.minValue(2)),
  identity: v.string(),
  lockFile: v.string(),
  accountId: v.string(),
  folder: v.string(),
  unverified: v.boolean(),
});
type Run = v.InferOutput<typeof Run>;

interface Dependencies {
  dataFolder: string;
  clock: Clock;
  accounts: Pick<AccountService, 'hold'>;
  state: PlayState;
  scrub: (text: string) => string;
  log: Log;
}

const isAlive = ({ pid, identity, lockFile }: Run): boolean => identityOf(pid, lockFile) === identity;

/** The game that is running, which outlives the app. Its record tells the next start about it. */
export class RunningGame {
  private current: { run: Run; isStopping: boolean } | undefined;
  private readonly record: string;

  /** Takes up a game from before, ahead of any check of its token. */
  constructor(private readonly deps: Dependencies) {
    this.record = path.join(deps.dataFolder, 'running.json');
    const run = readJsonFile(Run, this.record);
    if (run) this.resume(run);
  }

  private resume(run: Run): void {
    const { deps } = this;
    if (!isAlive(run)) return void this.clearUp(run);
    const gone = new Promise<void>((resolve) => {
      const look = (): void => void (isAlive(run) ? deps.clock.after(POLL_MS, look) : resolve());
      look();
    });
    void this.follow(run, gone).then(() => deps.state.set({ state: 'idle' }));
  }

  get isRunning(): boolean {
    return this.current !== undefined;
  }

  /** `ended` gives the game's exit, or nothing when the player stopped it. */
  async start(
    facts: Pick<Run, 'accountId' | 'folder' | 'unverified'>,
    spawnGame: (stdin: number | 'ignore') => Promise<GameProcess>,
  ): Promise<{ ended: Promise<GameExit | undefined> }> {
    const lockFile = path.join(this.deps.dataFolder, `running-${crypto.randomUUID()}.lock`);
    const { pid, exit } = await withGameLock(lockFile, spawnGame);
    const run = { ...facts, pid, lockFile, identity: identityOf(pid, lockFile) ?? '' };
    try {
      fs.writeFileSync(this.record, JSON.stringify(run));
    } catch (error) {
      this.deps.log('Could not note the running game', error);
    }
    return { ended: this.follow(run, exit) };
  }

  /** Politely first. The process is recognised anew before each signal. */
  stop(): void {
    const { current } = this;
    if (!current || current.isStopping) return;
    const { run } = current;
    current.isStopping = true;
    this.deps.state.set({ state: 'running', unverified: run.unverified, isStopping: true });
    if (isAlive(run)) askToEnd(run.pid);
    this.deps.clock.after(STOP_GRACE_MS, () => isAlive(run) && process.kill(run.pid, 'SIGKILL'));
  }

  private async follow<T>(run: Run, exit: Promise<T>): Promise<T | undefined> {
    const current = (this.current = { run, isStopping: false });
    const releaseToken = this.deps.accounts.hold(run.accountId);
    this.deps.state.set({ state: 'running', unverified: run.unverified });
    const result = await exit;
    await this.clearUp(run);
    releaseToken();
    this.current = undefined;
    return current.isStopping ? undefined : result;
  }

  private async clearUp({ folder, lockFile }: Run): Promise<void> {
    const recorded = await fsp.readFile(this.record, 'utf8').catch(() => '');
    await (await import('./launch/crash-reports')).scrubJavaReports(folder, this.deps.scrub);
    await fsp.rm(lockFile, { force: true }).catch(() => {});
    // A new game may have begun meanwhile.
    if (recorded === (await fsp.readFile(this.record, 'utf8').catch(() => undefined)))
      await fsp.rm(this.record).catch(() => {});
  }
}
