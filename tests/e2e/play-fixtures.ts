import { startGameServer } from '../stand-ins/game-server';
import { startMirror } from '../stand-ins/mirror';
import { expect, test as base } from './fixtures';

export const test = base.extend({
  mirror: async ({ standIns }, use) => use(await standIns.add(startMirror({ clientBytes: 3_000_000 }))),
  gameServer: async ({ standIns, server }, use) =>
    use(await standIns.add(startGameServer(`${server.root}/sessionserver`))),
  /** Signs in on a community with these `game` keys. */
  open: ({ app, server, mirror, gameServer }, use) =>
    use(async (game, more = {}) => {
      app.brand({
        authServers: [{ url: server.root }],
        game: { server: gameServer.address, mirror: mirror.origin, ...game },
        ...more,
      });
      await app.start();
      await app.signIn();
    }),
  /** Presses Play and resolves to the player as the game server sees them. */
  play: ({ app, gameServer }, use) =>
    use(async () => {
      await app.button('Play').click();
      await expect.poll(() => gameServer.players.length).toBe(1);
      return gameServer.players.pop();
    }),
});
