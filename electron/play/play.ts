// Play, from the click to the game's exit.
import { untilAborted } from '../../core/async/waiting';
import { requireOwnModsFit } from '../mods/check-own-mods';
import { applyCandidate } from './apply-candidate';
import { candidateAtHand } from './at-hand';
import { firstThatWorks } from './candidates';
import type { PlayRequest } from './context';
import { launch } from './launch/launch';
import { PlayerCheck } from './player-check';
import type { Workplace } from './workplace';

export async function play(place: Workplace, request: PlayRequest, signal: AbortSignal): Promise<void> {
  const { context } = place;
  const player = new PlayerCheck(context, signal);
  context.state.begin();
  // The feed is asked too, so that a release of a second ago decides what starts.
  const asked = Promise.all([player.check(), untilAborted(signal, context.followFeed())]);
  const looked = candidateAtHand(place, request, signal);
  try {
    await asked;
    context.state.set({ state: 'preparing' });
    const atHand = await looked;
    await place.requireUsable(signal, player.name);

    const order = place.orderFor(context.preferences.game, request);
    const early = atHand?.isFor(order) ? atHand : undefined;
    const ready = await place.install(order.game, signal, early?.verified, async (installer) => {
      const agent = player.needsAgent ? await installer.agent() : undefined;
      const candidate = early?.candidate ?? (await firstThatWorks(installer, order));
      return { ...candidate, agent, ...(await applyCandidate(candidate, order, installer)) };
    });
    place.noteReady(order, ready);
    await requireOwnModsFit(ready.folder, { ...ready.release, java: ready.plan.java }, request.triesOwnMods);

    await player.checkAgainIfOld();
    await launch(place, { order, ready, player }, signal);
    place.tidyUp(order.game, ready);
  } finally {
    player.release();
    await looked;
  }
}
