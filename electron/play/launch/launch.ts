import { untilAborted } from '../../../core/async/waiting';
import { resolveSrv } from '../../../core/minecraft/srv';
import { parseGameAddress } from '../../../shared/address';
import type { Candidate, Order } from '../candidates';
import { showOutcome } from '../outcome';
import type { PlayerCheck } from '../player-check';
import type { Workplace } from '../workplace';
import { buildCommand } from './arguments';
import { presetLanguage } from './game-language';
import { startGame } from './game-process';

interface Launch {
  order: Order;
  ready: Candidate & { agent?: string };
  player: PlayerCheck;
}

/** Resolves once Java runs. How it ends is shown later. */
export async function launch(place: Workplace, { order, ready, player }: Launch, signal: AbortSignal): Promise<void> {
  const { context, spelling } = place;
  const { preferences, launcherVersion, running } = context;
  const { folder, plan, release, agent: jar } = ready;
  const { signIn, isUnverified: unverified } = player;
  const { root, id: accountId } = signIn.account;
  await presetLanguage(folder, release.version, preferences.language);
  const command = await buildCommand({
    ...plan,
    signIn,
    launcherVersion,
    resolveSrv,
    folder: context.gameFolder.path,
    gameFolder: folder,
    jvmArgs: release.jvmArgs,
    memoryMb: preferences.memoryMb,
    agent: jar ? { jar, metadata: await untilAborted(signal, context.metadataOf(root, unverified)) } : undefined,
    server: order.join ? parseGameAddress(order.game.server ?? '') : undefined,
    proxy: await context.proxyFor(root),
  });
  const env = await spelling.environment(await place.javaEnvironment(), folder);
  signal.throwIfAborted();
  const startedAt = Date.now();
  const { ended } = await running.start({ accountId, folder, unverified }, (stdin) =>
    startGame(command, { cwd: folder, env, stdin }),
  );
  context.log(`The game started: ${plan.version.id}`);
  void ended.then((exit) => showOutcome(context, exit, startedAt));
}
