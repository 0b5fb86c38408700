// The feed, the news and the launcher's own update, put together. Loaded after the first screen.
import type { AppView } from '../../shared/view';
import { within } from '../../core/async/waiting';
import { FeedFollower } from '../updates/feed-follower';
import { reasonOf } from '../updates/fetch-files';
import { fetchNews } from '../updates/fetch-news';
import type { KeptFeed } from '../updates/kept-feed';
import type { NewsBoard } from '../updates/news-board';
import { type ProgramControl, type Surroundings, thisProgram } from '../updates/replace-program';
import { Schedule } from '../updates/schedule';
import { SelfUpdate } from '../updates/self-update';
import type { Environment, Services } from './services';

const PLAY_WAIT_MS = 2000;

export interface UpdateEnvironment {
  about: AppView['about'];
  /** Absent in a preview, which shows the operator's file and nothing else. */
  keptFeed?: KeptFeed;
  /** Folders with packs' files that are already on this computer. */
  packStores?: string[];
  surroundings: Surroundings;
  electronVersion: string;
  programControl: ProgramControl;
}

export class UpdateServices {
  readonly selfUpdate: SelfUpdate | undefined;
  private readonly follower: FeedFollower | undefined;
  private readonly news: Schedule;

  constructor(
    private readonly env: UpdateEnvironment & Pick<Environment, 'clock' | 'log' | 'community' | 'onChange'>,
    { http, notices }: Services,
    board: NewsBoard,
    isHeld: () => boolean,
  ) {
    const { keptFeed: kept, clock, log, community, onChange, about } = env;
    this.news = new Schedule(clock, () =>
      fetchNews(board, http)
        .catch((error: unknown) => {
          board.hasFailed = true;
          log(`The news was not fetched: ${reasonOf(error)}`);
        })
        .then(onChange),
    );
    community.onChange(() => void (board.address !== board.fetched?.address && this.news.now()));
    if (!kept?.builtIn.community.updates) return;
    const tools = { http, clock, kept, log, stores: env.packStores };
    const selfUpdate = (this.selfUpdate = new SelfUpdate({
      ...tools,
      about,
      onChange,
      program: thisProgram(env.surroundings, env.electronVersion, env.programControl),
    }));
    this.follower = new FeedFollower({
      ...tools,
      community,
      notices,
      isHeld,
      version: about.version,
      afterLook: () => void selfUpdate.prepare(),
    });
  }

  async look(): Promise<void> {
    await Promise.all([this.follower?.schedule.now(), this.news.now()]);
  }

  applyIfFree(): void {
    this.follower?.apply();
  }

  async catchUpForPlay(): Promise<void> {
    if (!this.follower) return;
    await within(this.env.clock, PLAY_WAIT_MS, this.follower.schedule.now(), () => {});
    this.follower.apply(true);
  }
}
