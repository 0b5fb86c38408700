// Play, from the click to the game's exit.
import { untilAborted } from '../../core/async/waiting';
import { requireOwnModsFit } from '../mods/check-own-mods';
import { applyCandidate } from './apply-candidate';
import { firstThatWorks } from './candidates';
import type { PlayRequest } from './context';
import { launch } from './launch/launch';
import { PlayerCheck } from './player-check';
import type { Workplace } from './workplace';

export async function play(place: Workplace, request: PlayRequest, signal: AbortSignal): Promise<void> {
  const { context } = place;
  const player = new PlayerCheck(context, signal);
  try {
    // The feed is asked meanwhile, so that a release of a second ago decides what starts.
    context.state.begin();
    await Promise.all([player.check(), untilAborted(signal, context.followFeed())]);
    await place.requireUsable(signal, player.name);

    const order = place.orderFor(context.preferences.game, request);
    const ready = await place.install(order.game, signal, async (installer) => {
      const agent = player.needsAgent ? await installer.agent() : undefined;
      const candidate = await firstThatWorks(installer, order);
      return { ...candidate, agent, ...(await applyCandidate(candidate, order, installer)) };
    });
    place.noteReady(order, ready);
    await requireOwnModsFit(ready.folder, { ...ready.release, java: ready.plan.java }, request.triesOwnMods);

    await player.checkAgainIfOld();
    await launch(place, { order, ready, player }, signal);
    place.tidyUp(order.game, ready);
  } finally {
    player.release();
  }
}
