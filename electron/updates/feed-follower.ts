import type { CurrentCommunity } from '../../core/community/current';
import { gamesOf } from '../../core/community/games';
import type { Log } from '../log/log';
import type { Notices } from '../log/notices';
import { keepOnlyFiles, reasonOf } from './fetch-files';
import { Schedule } from './schedule';
import { type FeedTools, takeFeed } from './take-feed';

interface Dependencies extends FeedTools {
  community: CurrentCommunity;
  notices: Notices;
  log: Log;
  /** True while a change would come under the player's hands. */
  isHeld(): boolean;
  afterLook(): void;
}

/** Keeps the running app's community up with its feed. */
export class FeedFollower {
  readonly schedule: Schedule;
  private hasWaiting = false;

  constructor(private readonly deps: Dependencies) {
    this.schedule = new Schedule(deps.clock, () => this.look());
    this.sayIfOutdated();
  }

  private sayIfOutdated(): void {
    const { notices, kept, version } = this.deps;
    notices.set('launcherOutdated', kept.current?.tooNewFor === version);
  }

  /** Shows a feed that has been taken, if the player is not in the middle of something. Play overrules that before it begins. */
  apply(isForced = false): void {
    const { kept, community } = this.deps;
    if (!this.hasWaiting || (this.deps.isHeld() && !isForced)) return;
    this.hasWaiting = false;
    community.replace({ community: kept.community });
  }

  private async look(): Promise<void> {
    const { kept, log } = this.deps;
    // The first address stays as a way back from a move that went wrong.
    const urls = [kept.current?.url, kept.current?.servedAt, kept.builtIn.community.updates?.url];
    for (const url of new Set(urls.filter((candidate) => candidate !== undefined))) {
      try {
        this.clearUp();
        if (await takeFeed(url, this.deps)) {
          this.hasWaiting = true;
          log(
            `Took feed ${kept.current?.serial}${kept.current?.tooNewFor ? ', but its community needs a newer launcher' : ''}`,
          );
          this.sayIfOutdated();
        }
        break;
      } catch (error) {
        log(`The feed at ${url} was not taken: ${reasonOf(error)}`);
      }
    }
    this.apply();
    this.deps.afterLook();
  }

  private clearUp(): void {
    const { kept, community } = this.deps;
    const inUse = [community.value, kept.community].flatMap((one) => [
      one.icon,
      one.background,
      ...gamesOf(one).map(({ pack }) => pack),
    ]);
    keepOnlyFiles(kept.filesFolder, inUse);
  }
}
