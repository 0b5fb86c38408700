import path from 'node:path';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { Game } from '../../core/community/games';
import { isAddress } from '../../core/community/locations';
import { eachOwnFile } from '../../core/packs/entries';
import { type Pack, releaseOf } from '../../core/packs/pack';
import { isMod } from '../../core/packs/paths';
import { isForgeable } from '../../core/packs/read-pack';
import { Failed } from '../../shared/failure';
import { describeRelease } from '../../shared/loaders';
import { describeFailure } from '../community-file';
import { counted, row } from '../report';
import { type OpenPack, withPack } from './open-pack';
import { probeDownloads } from './probe-downloads';

const SHOWN_FAULTS = 20;

interface Depth {
  /** Also fetch the files that the pack names by address. */
  downloads: boolean;
  /** The pack is about to be signed, which would vouch for hashes that prove nothing. */
  isSigned?: boolean;
}

function describeRuns(game: Game, pack: Pack): void {
  const { version, loader } = releaseOf(game, pack);
  row('', version ? describeRelease(version, loader) : game.pack ? 'the latest release' : 'players pick a version');
  row('', /^1\.([0-7]|8(\.[0-8])?$)(\.|$)/.test(version ?? '') && 'versions before 1.8.9 may not start');
  const own = pack.game && describeRelease(pack.game, pack.loader ?? loader);
  row(
    '',
    version &&
      own &&
      own !== describeRelease(version, loader) &&
      `WARNING: the pack is made for ${own}, but this file's keys win`,
  );
  row(
    '',
    !loader && pack.files.some((file) => isMod(file.path)) && 'WARNING: no loader is named, so the mods will not load',
  );
  row(
    '',
    loader?.id === 'forge' &&
      'Forge asks those who automate its install to support it: https://www.patreon.com/LexManos/',
  );
}

async function checkPack(
  game: Game,
  { pack, origin, leftOut }: OpenPack,
  { downloads, isSigned }: Depth,
): Promise<unknown[]> {
  const { name, edition, files } = pack;
  describeRuns(game, pack);
  const contents = [
    counted(files.filter((file) => isMod(file.path)).length, 'mod'),
    `${files.filter(({ option }) => option).length} optional`,
    `${counted(files.length, 'file')} in all`,
  ];
  row('Pack', `${[name ?? path.basename(game.pack ?? ''), edition].filter(Boolean).join(' ')}: ${contents.join(', ')}`);

  row('', leftOut.length > 0 && `left out, as the launcher's own or private: ${leftOut.slice(0, 5).join(', ')}`);
  row(
    '',
    files.some(isForgeable) &&
      'WARNING: some files have only a Murmur2 hash, which is easy to forge; run "packwiz rehash sha512"',
  );

  const faults: unknown[] = files
    .filter((file) => isSigned && file.urls && isForgeable(file))
    .map((file) => new Failed('packUnhashed', { subject: file.path }));
  await eachOwnFile(
    origin,
    files.filter(({ urls }) => !urls),
    (_, bytes) => finished(Readable.from(bytes).resume()).catch((error: unknown) => void faults.push(error)),
  );
  if (!downloads) return faults;
  const findings = await probeDownloads(
    files.flatMap(({ path: file, hash, urls }) => (urls ? { name: file, hash, urls } : [])),
  );
  for (const host of findings.silentHosts)
    row('', `WARNING: ${host} is not answering now, so its files were not checked`);
  return [...faults, ...findings.faults];
}

/** Describes a game and reads its pack. Resolves to whether it is free of faults. */
export async function checkGame(game: Game, depth: Depth): Promise<boolean> {
  row('Game', game.name);
  row(
    '',
    isAddress(game.pack ?? '') &&
      'its pack is given by address, so it is only as safe as its own host: whoever controls that runs code on players’ computers',
  );
  if (!game.pack) describeRuns(game, { files: [] });
  const faults = game.pack
    ? await withPack(game.pack, (open) => checkPack(game, open, depth)).catch((error: unknown) => [error])
    : [];
  for (const fault of faults.slice(0, SHOWN_FAULTS)) row('Pack', `ERROR: ${describeFailure(fault)}`);
  row('', faults.length > SHOWN_FAULTS && `and ${faults.length - SHOWN_FAULTS} more`);
  row('Own mods', game.allowOwnMods === false && 'moved aside at Play');
  row('Java options', game.jvmArgs?.join(' '));
  row('Mirror', game.mirror);
  return faults.length === 0;
}
