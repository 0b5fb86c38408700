import { untilAborted } from '../../../core/async/waiting';
import { maintenanceOf } from '../../../core/community/games';
import { resolveSrv } from '../../../core/minecraft/srv';
import { parseGameAddress } from '../../../shared/address';
import { mergeBroughtOptions } from '../../bring/options';
import type { Candidate, Order } from '../candidates';
import type { PlayerCheck } from '../player-check';
import type { Workplace } from '../workplace';
import { buildCommand } from './arguments';
import { offloadVariables, preferFastCard } from './fast-graphics';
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
  await mergeBroughtOptions(folder, release.version, context.clock.now());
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
    server:
      order.join && !maintenanceOf(order.game, context.clock.now())
        ? parseGameAddress(order.game.server ?? '')
        : undefined,
    proxy: await context.proxyFor(root),
  });
  const { fastGraphics = true } = preferences.chosen;
  if (process.platform === 'win32' && !order.javaPath)
    await preferFastCard(plan.javaPath, fastGraphics).catch((error: unknown) =>
      context.log('The graphics card was not chosen', error),
    );
  const usual = await spelling.environment(await place.javaEnvironment(), folder);
  const env = { ...usual, ...(fastGraphics && process.platform === 'linux' && offloadVariables(usual)) };
  signal.throwIfAborted();
  await running.start({ accountId, folder, unverified }, (stdin) => startGame(command, { cwd: folder, env, stdin }));
  context.log(`The game started: ${plan.version.id}`);
}
