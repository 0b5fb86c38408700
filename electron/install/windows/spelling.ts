import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { codePageHolds } from '../../../core/parse/code-pages';
import { STORE_FOLDER } from '../../../core/packs/paths';
import { makePrivateFolder, systemCodePage } from './system';

export interface JavaHost {
  codePage(): Promise<number>;
  /** Where the game may go when Java cannot spell the player's profile. */
  sharedFolders: string[];
  makePrivateFolder(parent: string): Promise<string>;
}

export const thisHost: JavaHost = {
  codePage: systemCodePage,
  sharedFolders: [process.env.ProgramData, process.env.PUBLIC].filter((folder) => folder !== undefined),
  makePrivateFolder,
};

/** On Windows, Java turns what the system's code page lacks into question marks: in its own path, and in every argument. */
export class Spelling {
  constructor(private readonly host: JavaHost) {}

  async holds(text: string): Promise<boolean> {
    // Asking the system takes a moment, which most players are spared.
    return /^[ -~]*$/.test(text) || codePageHolds(await this.host.codePage(), text);
  }

  /** The class path has no way to escape its own separator, nor a jar's address its `!/`. */
  async holdsPath(file: string): Promise<boolean> {
    return !file.includes(path.delimiter) && !/!([\\/]|$)/.test(file) && this.holds(file);
  }

  /** Resolves to a folder for the game to move into. */
  async findRefuge(): Promise<string | undefined> {
    for (const parent of this.host.sharedFolders) {
      const made = (await this.holdsPath(parent)) && (await this.host.makePrivateFolder(parent).catch(() => undefined));
      if (made) return made;
    }
    return undefined;
  }

  /** Libraries unpack themselves into the temporary folder, which also lies in the profile. */
  async environment(env: NodeJS.ProcessEnv, gameFolder: string): Promise<NodeJS.ProcessEnv> {
    const names = Object.keys(env).filter((name) => /^te?mp$/i.test(name));
    if (await this.holds(names.map((name) => env[name]).join(''))) return env;
    const folder = path.join(gameFolder, STORE_FOLDER, 'temp');
    await fsp.rm(folder, { recursive: true, force: true }).catch(() => {});
    fs.mkdirSync(folder, { recursive: true });
    return { ...env, ...Object.fromEntries(names.map((name) => [name, folder])) };
  }
}
