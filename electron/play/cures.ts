import fs from 'node:fs';
import path from 'node:path';
import { parse as parseToml } from 'smol-toml';
import type { FailureCode } from '../../shared/failure';
import type { Culprit, Cure } from '../../shared/view';
import { folderOfGame } from '../../core/community/games';
import type { PlayContext } from './context';
import type { Diagnosis, Remedy } from './crash/causes';
import { ownMods } from '../mods/own-mods';

const MEMORY_STEP_MB = 256;
const LEAST_USEFUL_MB = 1024;

export interface Circumstances {
  /** The game's own folder, with its mods and configs. */
  folder: string;
  memoryMb: number;
  maxMemoryMb: number;
  hasOwnJava: boolean;
}

export function circumstancesOf({ preferences, gameFolder }: PlayContext): Circumstances {
  return {
    folder: folderOfGame(gameFolder.path, preferences.game),
    memoryMb: preferences.memoryMb,
    maxMemoryMb: preferences.memory.maxMb,
    hasOwnJava: Boolean(preferences.chosen.javaPath),
  };
}

const rounded = (mb: number): number => Math.floor(mb / MEMORY_STEP_MB) * MEMORY_STEP_MB;

type Case = Omit<Diagnosis, 'cause'> & { culprit?: Culprit };

/** A world keeps a server's config of the same name. A power cut leaves one empty, or full of zeros. */
function damagedConfig(folder: string, name: string): string | undefined {
  const saves = path.join(folder, 'saves');
  const places = [
    ...(fs.existsSync(saves) ? fs.readdirSync(saves) : []).map((world) => `saves/${world}/serverconfig/${name}`),
    `config/${name}`,
  ];
  const present = places.filter((file) => fs.existsSync(path.join(folder, file)));
  const isSound = (file: string): boolean => {
    try {
      return Object.keys(parseToml(fs.readFileSync(path.join(folder, file), 'utf8'))).length > 0;
    } catch {
      return false;
    }
  };
  return present.find((file) => !isSound(file)) ?? (present.length === 1 ? present[0] : undefined);
}

/** Each gives its cure only where that would change something. */
const OFFERS: Record<Remedy, (now: Circumstances, about: Case) => Cure | false> = {
  moreMemory({ memoryMb, maxMemoryMb }) {
    const more = rounded(Math.min(Math.max(memoryMb * 1.5, memoryMb + 1024), maxMemoryMb * 0.75));
    return more > memoryMb && { kind: 'memory', memoryMb: more };
  },
  lessMemory({ memoryMb, maxMemoryMb }) {
    const less = Math.max(rounded(Math.min(memoryMb * 0.75, maxMemoryMb / 2)), LEAST_USEFUL_MB);
    return less < memoryMb && { kind: 'memory', memoryMb: less };
  },
  defaultJava: ({ hasOwnJava }) => hasOwnJava && { kind: 'defaultJava' },
  repair: () => ({ kind: 'repair' }),
  keepPack: () => ({ kind: 'keepPack' }),
  skipBackup: () => ({ kind: 'skipBackup' }),
  playAnyway: () => ({ kind: 'playAnyway' }),
  turnOff: ({ folder }, { culprit }) =>
    culprit
      ? culprit.owner !== 'community' && { kind: 'turnOff', file: culprit.file }
      : ownMods(folder).length > 0 && { kind: 'setAsideMods' },
  resetConfig({ folder }, { subject = '' }) {
    // The name comes from the game's output.
    const file = /^([\w-][\w.-]*\/)*[\w-][\w.-]*$/.test(subject) && damagedConfig(folder, subject);
    return file ? { kind: 'resetConfig', file } : false;
  },
};

/** The first that applies, and beside it the way on without any. */
export function curesFor(about: Case, now: Circumstances): Cure[] {
  const cures = about.remedies.flatMap((remedy) => OFFERS[remedy](now, about) || []);
  return cures.filter(({ kind }, index) => index === 0 || kind === 'playAnyway');
}

const JAVA_FAULTS: FailureCode[] = [
  'badJava',
  'unspellableJava',
  'javaTooOld',
  'javaFailed',
  'javaWrongProcessor',
  'needsRosetta',
];

export function remediesFor(code: FailureCode): Remedy[] {
  if (code === 'ownModFault') return ['turnOff', 'playAnyway'];
  if (code === 'updateSkipped') return ['keepPack'];
  if (code === 'noRoomForBackup' || code === 'backupFailed') return ['skipBackup'];
  if (JAVA_FAULTS.includes(code)) return code === 'javaFailed' ? ['defaultJava', 'repair'] : ['defaultJava'];
  return ['badGameFile', 'badInstaller', 'processorFailed'].includes(code) ? ['repair'] : [];
}
