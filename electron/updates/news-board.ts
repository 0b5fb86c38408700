import path from 'node:path';
import * as v from 'valibot';
import type { AppView, NewsView } from '../../shared/view';
import type { CurrentCommunity } from '../../core/community/current';
import { NewsItem } from '../../core/community/schema';
import { newestFirst } from '../../core/feed/news-order';
import { readJsonFile } from '../../core/disk/json-file';
import type { Settings } from '../storage/settings';

const MAX_SEEN = 200;

const Fetched = v.object({
  address: v.string(),
  etag: v.optional(v.string()),
  modified: v.optional(v.string()),
  items: v.array(NewsItem),
});
export type FetchedNews = v.InferOutput<typeof Fetched>;

const idOf = ({ date = '', title }: NewsItem): string => `${date} ${title}`;

/** The news that is on show: the community's own list, or what its RSS or Atom address last gave. */
export class NewsBoard {
  fetched: FetchedNews | undefined;
  hasFailed = false;
  readonly file: string;

  constructor(
    dataFolder: string,
    private readonly community: CurrentCommunity,
    private readonly settings: Settings,
  ) {
    this.file = path.join(dataFolder, 'news.json');
    this.fetched = this.address ? readJsonFile(Fetched, this.file) : undefined;
  }

  get address(): string | undefined {
    const { news } = this.community.value;
    return typeof news === 'string' ? news : undefined;
  }

  get view(): NewsView[] | undefined {
    const { news } = this.community.value;
    if (!news?.length) return undefined;
    const items = typeof news !== 'string' ? news : this.fetched?.address === news ? this.fetched.items : [];
    const { seenNews = [] } = this.settings.data;
    return newestFirst(items).map((item) => ({ ...item, id: idOf(item), isUnread: !seenNews.includes(idOf(item)) }));
  }

  get state(): AppView['newsState'] {
    return this.address === this.fetched?.address || !this.address ? undefined : this.hasFailed ? 'failed' : 'loading';
  }

  markSeen(): void {
    const shown = this.view?.map(({ id }) => id) ?? [];
    this.settings.update({
      seenNews: [...new Set([...shown, ...(this.settings.data.seenNews ?? [])])].slice(0, MAX_SEEN),
    });
  }
}
