// Looking over thousands of files takes as long as asking the servers, so Play does both at once.
import type { VerifiedFiles } from '../../core/disk/verified-files';
import { Http } from '../../core/net/http';
import { type Candidate, firstThatWorks, type Order } from './candidates';
import type { PlayRequest } from './context';
import { lastRunOf } from './last-run';
import type { Workplace } from './workplace';

export interface AtHand {
  candidate: Candidate;
  verified: VerifiedFiles;
  /** The feed, or the player, may have changed the order meanwhile. */
  isFor(order: Order): boolean;
}

/** The candidate for the game as it is now, if that needs no download. It never fails. */
export async function candidateAtHand(
  place: Workplace,
  request: PlayRequest,
  outer: AbortSignal,
): Promise<AtHand | undefined> {
  const { preferences, gameFolder, clock } = place.context;
  const nameOf = ({ game, choices, version, javaPath }: Order): string =>
    JSON.stringify([gameFolder.path, game, choices, version, javaPath]);
  const needsNetwork = new AbortController();
  const signal = AbortSignal.any([outer, needsNetwork.signal]);
  const http = new Http(() => {
    needsNetwork.abort();
    return Promise.reject(signal.reason as Error);
  }, clock);
  try {
    const order = place.orderFor(preferences.game, request);
    if (!lastRunOf(await gameFolder.open(), order.game)) return undefined;
    const name = nameOf(order);
    return await place.use(
      order.game,
      signal,
      async (installer) => {
        const candidate = await firstThatWorks(installer, order);
        return candidate.failure || signal.aborted
          ? undefined
          : { candidate, verified: installer.verified, isFor: (other) => nameOf(other) === name };
      },
      { http },
    );
  } catch {
    return undefined;
  }
}
