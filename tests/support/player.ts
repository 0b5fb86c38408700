import fs from 'node:fs';
import path from 'node:path';
import { vi } from 'vitest';
import { createHandlers } from '../../electron/app/handlers';
import { startMirror } from '../stand-ins/mirror';
import { startYggdrasil } from '../stand-ins/yggdrasil';
import { Computer, failureIn, running, tempFolder } from './computer';
import { readFiles, writeFiles } from './files';
import { mrpackOf, startHost } from './packs';

/** A signed-in player whose "Java" notes its arguments, then runs the shell script that `play` is given. */
export async function player(keys = {}, community = {}) {
  const java =
    '#!/bin/sh\n[ "$1" = -version ] && exit\necho "$@" | sed "s/--accessToken [^ ]*//" > arguments\n. ./script\n';
  const [server, mirror, host] = await Promise.all(
    [startYggdrasil(), startMirror({ java, assetCount: 1 }), startHost()].map(running),
  );
  const desk = tempFolder();
  const pack = path.join(desk, 'oak.mrpack');
  const publish = (...contents) => fs.writeFileSync(pack, mrpackOf(...contents));
  publish();
  const computer = new Computer([server], { game: { pack, mirror: mirror.origin, ...keys }, ...community });
  computer.playersComputer = { home: desk, platform: 'linux', env: {} };
  await computer.start();
  await computer.signIn(server);
  const folder = path.join(computer.dataFolder, 'game');
  const saved = [];
  const desktop = { description: () => 'a system', saveText: async (_, text) => saved.push(text) > 0 };
  const send = (name, input?) => createHandlers(computer.application, desktop, undefined)[name](input);
  const ended = async () => {
    await vi.waitFor(() => expectOver(computer.view.game.state), { timeout: 10_000, interval: 10 });
    return computer.view.game;
  };
  const start = (script, command = 'play', input = { join: true }) => {
    writeFiles(folder, { script });
    return failureIn(send(command, input));
  };
  return {
    ...{ computer, server, host, mirror, desk, folder, publish, send, saved, start, ended },
    play: (script = '') => start(script).then(ended),
    cure: (kind, script = '') => start(script, 'applyCure', { kind }).then(ended),
    mods: () => Object.keys(readFiles(path.join(folder, 'mods'))).sort(),
  };
}

function expectOver(state) {
  if (!['idle', 'failed', 'crashed'].includes(state)) throw new Error(`The game is still ${state}.`);
}
