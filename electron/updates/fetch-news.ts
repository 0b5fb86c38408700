import { Failed } from '../../shared/failure';
import { writeWhole } from '../../core/disk/disk';
import { conditionsFor, validatorsOf } from '../../core/net/conditional';
import type { Http } from '../../core/net/http';
import type { NewsBoard } from './news-board';
import { MAX_NEWS_BYTES, parseNews } from '../../core/feed/news-parser';

/** Brings the board up with its address, if it has one. A failure leaves it as it was. */
export async function fetchNews(board: NewsBoard, http: Http): Promise<void> {
  const { address, fetched } = board;
  if (!address) return;
  const isKnown = fetched?.address === address;
  const reply = await http.send({
    url: address,
    headers: isKnown ? conditionsFor(fetched) : {},
    maxBytes: MAX_NEWS_BYTES,
  });
  if (isKnown && reply.status === 304) return;
  const items = reply.ok ? parseNews(reply.bytes, reply.url, reply.headers['content-type']) : undefined;
  if (!items) throw new Failed('unreadableReply', { host: reply.host, status: reply.status });
  board.fetched = { address, items, ...validatorsOf(reply) };
  await writeWhole(board.file, JSON.stringify(board.fetched));
}
