// From a game's keys to the pack that one side gets, and all that speaks against it. Nothing is written or shown.
import type { Game } from '../../core/community/games';
import { isAddress } from '../../core/community/locations';
import { OPERATOR_KEYS } from '../../core/community/schema';
import type { Side } from '../../core/mods/facts';
import { isAmong, withOptional } from '../../core/packs/named-mods';
import { type Pack, releaseOf } from '../../core/packs/pack';
import { isLoadedMod } from '../../core/packs/paths';
import { isForgeable } from '../../core/packs/read-pack';
import type { Reason } from '../../core/packs/selection';
import { Failed } from '../../shared/failure';
import { describeRelease, type LoaderChoice } from '../../shared/loaders';
import { describeFailure } from '../community-file';
import { type Finding, refusal, warning } from '../findings';
import { checkRelease } from './check-release';
import { type Downloads, type Inspected, inspectPack } from './inspect';
import type { Memory } from './memory';
import { modFindings } from './mod-findings';
import { openPack } from './open-pack';
import { findUnaddressed } from './unaddressed';

export type GatheredFile = Inspected['files'][number];

export interface Gathered {
  game: Game;
  version?: string;
  loader?: LoaderChoice;
  /** Absent without a pack, or where it cannot be read. */
  pack?: Omit<Pack, 'files'> & { files: GatheredFile[] };
  origin?: string;
  /** Launchers read it at its own address, so nothing of it is published. */
  staysAtAddress?: boolean;
  leftOut: Map<string, Reason>;
  findings: Finding[];
}

export interface Depth {
  downloads: Downloads;
  side?: Side;
  isOffline?: boolean;
  /** The pack is about to be signed, which would vouch for hashes that prove nothing. */
  isSigned?: boolean;
}

/** Every launcher that was ever released reads these. */
const READ_BY_LAUNCHERS = ['published', 'mrpack', 'packwiz', 'plainFolder'];

/** The operator's word on which mods this side gets, and which of them players may choose. */
function shape(files: GatheredFile[], game: Game, side: Side): GatheredFile[] {
  const isHere = (file: GatheredFile): boolean => {
    if (side === 'client' || isAmong(file, game.serverOnly) || isAmong(file, game.bothSides))
      return side === 'server' || !isAmong(file, game.serverOnly);
    const own = file.facts?.mods.filter(({ isNested }) => !isNested) ?? [];
    const isClientsOwn = !file.notes?.isSideStated && own.length > 0 && own.every((mod) => mod.side === 'client');
    return !isAmong(file, game.clientOnly) && !isClientsOwn;
  };
  const isServersOwn = ({ facts, notes }: GatheredFile): boolean =>
    !notes?.isSideStated && Boolean(facts?.mods.some(({ side: only, isNested }) => only === 'server' && !isNested));
  const here = files.filter(
    (file) => isHere(file) && (side === 'server' || !isServersOwn(file) || isAmong(file, game.bothSides)),
  );
  if (side === 'server') return here.map(({ option, ...file }) => file);
  return withOptional(here, game.optional);
}

function packFindings({ game, version, loader, pack }: Gathered, all: GatheredFile[], depth: Depth): Finding[] {
  const { files = [], game: ownVersion, loader: ownLoader } = pack ?? {};
  const madeFor = ownVersion && describeRelease(ownVersion, ownLoader ?? loader);
  const hosted = files.filter(({ urls, notes }) => !urls && notes?.forbidsCopies).map(({ path }) => path);
  const areAllKnown = all.every(({ path, facts }) => facts || !isLoadedMod(path));
  const strangers = (['optional', 'clientOnly', 'serverOnly', 'bothSides'] as const).flatMap((key) =>
    depth.side === 'server'
      ? []
      : (game[key] ?? []).filter((name) => !all.some((file) => isAmong(file, [name]))).map((name) => ({ key, name })),
  );
  return [
    version &&
      madeFor &&
      madeFor !== describeRelease(version, loader) &&
      warning(`The pack is made for ${madeFor}, but this file's keys win.`),
    !loader &&
      files.some(({ path }) => isLoadedMod(path)) &&
      refusal(
        'The pack has mods, but no loader is named, so they would not load. Add "version", and one of "fabric", "quilt", "forge" and "neoforge".',
        'no-loader',
      ),
    hosted.length > 0 &&
      warning(
        `The authors of these forbid redistribution, and you would host them. Ask them first, or list them under "exclude": ${hosted.join(', ')}`,
      ),
    files.some((file) => file.urls?.length && isForgeable(file)) &&
      warning('Some files have only a Murmur2 hash, which is easy to forge. Run "packwiz rehash sha512".'),
    ...files
      .filter((file) => depth.isSigned && file.urls?.length && isForgeable(file))
      .map(({ path }) => refusal(describeFailure(new Failed('packUnhashed', { subject: path })))),
    ...strangers.map(({ key, name }) => {
      const text = `"${key}" names ${name}, which is no mod of the pack.`;
      return key === 'optional' && areAllKnown ? refusal(text, name) : warning(text);
    }),
  ].filter((finding) => typeof finding === 'object');
}

async function gatherPack(game: Game & { pack: string }, depth: Depth, memory: Memory): Promise<Gathered> {
  const { side = 'client', downloads, isOffline } = depth;
  const open = await openPack(game, side, memory);
  const located = await findUnaddressed(open.pack.files, { jars: game.jars, isOffline }, memory);
  const inspected = await inspectPack(open, located.files, isOffline ? 'none' : downloads, memory);
  const files = shape(inspected.files, game, side);
  const { version, loader } = releaseOf(game, open.pack);
  const staysAtAddress =
    isAddress(game.pack) &&
    READ_BY_LAUNCHERS.includes(open.format ?? '') &&
    !OPERATOR_KEYS.some((key) => game[key] && key !== 'clientOnly' && key !== 'bothSides') &&
    open.pack.files.every(({ urls }) => urls?.length !== 0);
  const gathered = {
    game,
    version,
    loader,
    staysAtAddress,
    origin: open.origin,
    pack: { ...open.pack, files },
    leftOut: open.selection.leftOut,
    findings: [],
  };
  const isPublic = side === 'client' && !staysAtAddress;
  const findings = [
    ...(open.pack.files.length === 0
      ? [refusal(`The pack ${game.pack} is empty, so every player's mods would be deleted.`, 'empty-pack')]
      : []),
    ...located.findings,
    ...inspected.findings.filter(({ isSecret }) => isPublic || !isSecret),
    ...packFindings(gathered, inspected.files, depth),
    ...(version && loader
      ? modFindings({ ...inspected, files }, { game: version, loader, side, java: game.java })
      : []),
  ];
  return { ...gathered, findings };
}

export async function gather(game: Game, depth: Depth, memory: Memory): Promise<Gathered> {
  const { pack } = game;
  const gathered: Gathered = pack
    ? await gatherPack({ ...game, pack }, depth, memory).catch((error: unknown) => ({
        game,
        leftOut: new Map(),
        findings: [refusal(describeFailure(error))],
      }))
    : { game, ...releaseOf(game, { files: [] }), leftOut: new Map(), findings: [] };
  const { version, loader } = gathered;
  if (version && !depth.isOffline)
    gathered.findings.push(...(await checkRelease(version, loader, game.mirror, memory)));
  await memory.save();
  return gathered;
}
