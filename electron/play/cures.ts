import fs from 'node:fs';
import path from 'node:path';
import type { FailureCode } from '../../shared/failure';
import type { Cure } from '../../shared/view';
import { folderOfGame } from '../../core/community/games';
import type { PlayContext } from './context';
import type { Diagnosis, Remedy } from './launch/crash-causes';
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

/** Each gives its cure only where that would change something. */
const OFFERS: Record<Remedy, (now: Circumstances, subject?: string) => Cure | false> = {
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
  setAsideMods: ({ folder }) => ownMods(folder).length > 0 && { kind: 'setAsideMods' },
  // The name comes from the game's output, which chat can reach.
  resetConfig: ({ folder }, name = '') =>
    /^([\w-][\w.-]*\/)*[\w-][\w.-]*$/.test(name) &&
    fs.existsSync(path.join(folder, 'config', name)) && { kind: 'resetConfig', file: `config/${name}` },
};

export function cureFor({ remedies, subject }: Omit<Diagnosis, 'cause'>, now: Circumstances): Cure | undefined {
  return remedies.map((remedy) => OFFERS[remedy](now, subject)).find((cure) => cure !== false);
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
  if (code === 'updateSkipped') return ['keepPack'];
  if (code === 'noRoomForBackup' || code === 'backupFailed') return ['skipBackup'];
  if (JAVA_FAULTS.includes(code)) return code === 'javaFailed' ? ['defaultJava', 'repair'] : ['defaultJava'];
  return ['badGameFile', 'badInstaller', 'processorFailed'].includes(code) ? ['repair'] : [];
}
