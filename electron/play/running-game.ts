import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import * as v from 'valibot';
import type { AccountService } from '../accounts/account-service';
import type { Clock } from '../../core/async/clock';
import type { Log } from '../log/log';
import { readJsonFile } from '../../core/disk/json-file';
import type { GameProcess } from './launch/game-process';
import type { LogTail } from './launch/log-tail';
import { askToEnd, identityOf, withGameLock } from './launch/process-identity';
import type { PlayState } from './play-state';

const POLL_MS = 1000;
const STOP_GRACE_MS = 6000;
/** For a loader to finish saying why. */
const LAST_WORDS_MS = 1000;

const Run = v.object({
  pid: v.pipe(v.number(), v.integer(), v.minValue(2)),
  identity: v.string(),
  lockFile: v.string(),
  accountId: v.string(),
  folder: v.string(),
  unverified: v.boolean(),
  /** Version 1.1 noted none. */
  startedAt: v.optional(v.number(), Date.now),
});
type Run = v.InferOutput<typeof Run>;

/** Without an exit code the game is still open, or ended where this run of the launcher could not see it. */
export type Ending = Pick<Run, 'folder' | 'startedAt'> & { exitCode?: string; output?: LogTail };

interface Dependencies {
  dataFolder: string;
  clock: Clock;
  accounts: Pick<AccountService, 'hold'>;
  state: PlayState;
  scrub: (text: string) => string;
  log: Log;
  /** Shows what became of a game that the player did not stop. */
  onEnding: (ending: Ending) => Promise<void>;
}

const isAlive = ({ pid, identity, lockFile }: Run): boolean => identityOf(pid, lockFile) === identity;

/** The game that is running, which outlives the app. Its record tells the next start about it. */
export class RunningGame {
  private current: { run: Run; isStopping: boolean; hasFailed?: boolean; ended?: Promise<void> } | undefined;
  private readonly record: string;

  /** Takes up a game from before, ahead of any check of its token. */
  constructor(private readonly deps: Dependencies) {
    this.record = path.join(deps.dataFolder, 'running.json');
    const run = readJsonFile(Run, this.record);
    if (run) this.resume(run);
  }

  private resume(run: Run): void {
    const { deps } = this;
    if (!isAlive(run)) return void this.clearUp(run).then(() => deps.onEnding(run));
    const gone = new Promise<undefined>((resolve) => {
      const look = (): void => void (isAlive(run) ? deps.clock.after(POLL_MS, look) : resolve(undefined));
      look();
    });
    this.follow(run, gone);
  }

  get isRunning(): boolean {
    return this.current !== undefined;
  }

  async start(
    facts: Pick<Run, 'accountId' | 'folder' | 'unverified'>,
    spawnGame: (stdin: number | 'ignore') => Promise<GameProcess>,
  ): Promise<void> {
    const lockFile = path.join(this.deps.dataFolder, `running-${crypto.randomUUID()}.lock`);
    const startedAt = Date.now();
    const { pid, exit, output } = await withGameLock(lockFile, spawnGame);
    const run = { ...facts, pid, lockFile, startedAt, identity: identityOf(pid, lockFile) ?? '' };
    try {
      fs.writeFileSync(this.record, JSON.stringify(run));
    } catch (error) {
      this.deps.log('Could not note the running game', error);
    }
    this.follow(run, exit, output);
  }

  /** Ends a loader that waits in its error window. Resolves to whether the game's folder is free. */
  async makeWay(): Promise<boolean> {
    const { current } = this;
    if (current?.hasFailed) {
      this.stop();
      await current.ended;
    }
    return !this.current;
  }

  /** Politely first. The process is recognised anew before each signal. */
  stop(): void {
    const { current } = this;
    if (!current || current.isStopping) return;
    const { run } = current;
    current.isStopping = true;
    if (!current.hasFailed) this.deps.state.set({ state: 'running', unverified: run.unverified, isStopping: true });
    if (isAlive(run)) askToEnd(run.pid);
    this.deps.clock.after(STOP_GRACE_MS, () => isAlive(run) && process.kill(run.pid, 'SIGKILL'));
  }

  private follow(run: Run, exit: Promise<string | undefined>, output?: LogTail): void {
    const { accounts, state, clock, log, onEnding } = this.deps;
    const current: RunningGame['current'] = (this.current = { run, isStopping: false });
    const releaseToken = accounts.hold(run.accountId);
    state.set({ state: 'running', unverified: run.unverified });
    const showFailure = (): void => {
      if (this.current !== current || current.isStopping) return;
      current.hasFailed = true;
      void onEnding({ ...run, output });
    };
    if (output) output.onLoaderFailed = () => void clock.after(LAST_WORDS_MS, showFailure);
    current.ended = exit.then(async (exitCode) => {
      await this.clearUp(run);
      releaseToken();
      this.current = undefined;
      log(current.isStopping ? 'The game was stopped' : `The game ended with ${exitCode ?? 'an unknown code'}`);
      if (!current.isStopping && !current.hasFailed) await onEnding({ ...run, exitCode, output });
      if (!this.current && state.current.state === 'running') state.set({ state: 'idle' });
    });
  }

  private async clearUp({ folder, lockFile }: Run): Promise<void> {
    const recorded = await fsp.readFile(this.record, 'utf8').catch(() => '');
    await (await import('./crash/reports')).scrubJavaReports(folder, this.deps.scrub);
    await fsp.rm(lockFile, { force: true }).catch(() => {});
    // A new game may have begun meanwhile.
    if (recorded === (await fsp.readFile(this.record, 'utf8').catch(() => undefined)))
      await fsp.rm(this.record).catch(() => {});
  }
}
