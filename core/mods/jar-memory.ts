import path from 'node:path';
import { KeptMap } from '../disk/kept-map';
import { JarFacts } from './facts';

const MAX_JARS = 5000;

/** What each jar says, by its hash. The number in the name goes up when the reader learns something new. */
export type JarMemory = KeptMap<JarFacts>;

export const jarMemoryIn = (folder: string): JarMemory =>
  new KeptMap(path.join(folder, 'jars-2.json'), JarFacts, MAX_JARS);

/** The ids of the mods that a jar is, rather than carries. */
export const idsOf = ({ mods }: JarFacts): string[] => [
  ...new Set(mods.flatMap(({ id, isNested }) => (isNested ? [] : id))),
];
