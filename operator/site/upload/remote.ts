import type { Desk } from '../../desk';

export interface RemoteFile {
  size: number;
  /** Changes when the file does. */
  stamp: string;
  isFolder?: boolean;
}

/** A folder somewhere. Names are from its top, with `/`. */
export interface Remote {
  /** How many calls it takes at once. */
  lanes: number;
  /** What lies directly in a folder. Empty where there is none. */
  list(folder: string): Promise<Map<string, RemoteFile>>;
  /** Nothing where there is no such file. */
  read(name: string): Promise<Buffer | undefined>;
  /** Makes the folders on the way. The file appears whole or not at all. */
  write(name: string, localFile: string): Promise<void>;
  /** A file that is not there is no fault. */
  remove(name: string): Promise<void>;
  close(): void;
}

export interface Access {
  desk: Desk;
  allow?: string[];
}

export type Connect = (address: URL, access: Access) => Promise<Remote>;

/** Where a file lies until it is whole. The next try writes over it. */
export const unfinished = (name: string): string => `${name}.part`;

/** The first failure stops the rest, and is thrown once all lanes have ended. */
export async function inLanes<T>(lanes: number, items: T[], work: (item: T) => Promise<void>): Promise<void> {
  const queue = items.toReversed();
  const faults: unknown[] = [];
  const lane = async (): Promise<void> => {
    for (let item = queue.pop(); item !== undefined && faults.length === 0; item = queue.pop())
      await work(item).catch((error: unknown) => faults.push(error));
  };
  await Promise.all(Array.from({ length: lanes }, lane));
  if (faults.length > 0) throw faults[0];
}
