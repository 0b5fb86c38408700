import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { Failed } from '../../../../shared/failure';
import { unpackEntry, withArchive } from '../../../../core/disk/archive';
import { inside, statIfPresent, writeWhole } from '../../../../core/disk/disk';
import type { Downloader } from '../../../../core/download/downloader';
import type { Step } from '../../steps';
import { chunksOf, hashOfFile, type WantedFile } from '../../../../core/disk/wanted-file';
import { wanted } from '../context';
import { type InstallProfile, mavenPath, type Processor } from './install-profile';
import type { LoaderRequest } from './loader';
import { runJar } from './run-jar';

interface Facts {
  profile: InstallProfile;
  request: LoaderRequest;
  folder: string;
  /** The loader's own folder under `versions/`. */
  home: string;
  installer: WantedFile;
  /** Those without an address are not downloaded. */
  libraries: WantedFile[];
}

const TOKEN = /\\(.)|'([^']*)'|\{([^}]*)\}/g;
const isCoordinate = (text: string): boolean => /^\[.+\]$/.test(text);
const fetchesMappings = ({ args }: Processor): boolean => args.includes('DOWNLOAD_MOJMAPS');

const holds = (file: string, hash: string): Promise<boolean> =>
  hashOfFile(file).then(
    (found) => found === hash,
    () => false,
  );

/** A Java that compresses differently makes the same jar with another hash. */
const isSoundZip = (file: string): Promise<boolean> =>
  withArchive(file, async (entries) => {
    for (const entry of entries) await finished(Readable.from(entry.open()).resume());
    return entries.length > 0;
  }).catch(() => false);

/** The work that an installer would do: unpack its own libraries, and run its processors over the game's jar. */
export class InstallJob {
  private readonly scratch: string;

  constructor(private readonly facts: Facts) {
    this.scratch = path.join(facts.home, 'unpacked');
  }

  /** One processor would fetch Mojang's mappings by itself, past mirror and proxy. They are downloaded for it. */
  get downloads(): WantedFile[] {
    const { profile, request } = this.facts;
    if (!profile.processors.some(fetchesMappings)) return [];
    const { id, file, jar } = request.game;
    const mappings = file.downloads?.client_mappings;
    if (!mappings) throw new Failed('badGameFile', { subject: `${id}.json` });
    return [wanted(mappings, jar.replace(/\.jar$/, '-mappings.txt'))];
  }

  /** Every library that the profile names and nobody downloads. */
  get products(): string[] {
    const { profile, libraries } = this.facts;
    const named = [
      ...Object.values(profile.data).map(({ client }) => client),
      ...profile.processors.flatMap(({ args, outputs }) => [...args, ...Object.keys(outputs)]),
    ];
    const files = new Set([
      ...libraries.map(({ file }) => file),
      ...named.filter(isCoordinate).map((text) => this.fill(text)),
    ]);
    for (const { file, urls } of libraries) if (urls.length > 0) files.delete(file);
    return [...files];
  }

  get step(): Step {
    const { home, installer, request } = this.facts;
    return {
      once: {
        record: path.join(home, 'installed.json'),
        inputs: `${installer.hash} ${request.game.file.downloads?.client?.sha1}`,
      },
      run: (downloader) => this.run(downloader).finally(() => fsp.rm(this.scratch, { recursive: true, force: true })),
    };
  }

  private async run({ signal, report }: Downloader): Promise<string[]> {
    const { processors } = this.facts.profile;
    await this.unpack();
    const made = new Set(this.products);
    for (const [doneFiles, processor] of processors.entries()) {
      report({ phase: 'loader', doneFiles, totalFiles: processors.length, doneBytes: 0, totalBytes: 0 });
      for (const file of await this.process(processor, signal)) made.add(file);
    }
    const absent = this.facts.libraries.find(({ file }) => !fs.existsSync(file));
    if (absent) throw this.fault(path.basename(absent.file));
    return [...made].filter((file) => statIfPresent(file)?.isFile());
  }

  private unpack(): Promise<void> {
    const { profile, installer, libraries, folder } = this.facts;
    return withArchive(installer.file, async (entries) => {
      const take = (name: string, file: string): Promise<string> => {
        const entry = entries.find((candidate) => candidate.name === name.replace(/^\//, ''));
        if (!entry) throw this.fault(name);
        return unpackEntry(entry, file);
      };
      for (const [relative, name] of Object.entries(profile.embedded)) {
        const library = libraries.find(({ file }) => file === inside(folder, 'libraries', relative));
        if (!library) continue;
        await take(name, library.file);
        if (library.hash && !(await holds(library.file, library.hash))) throw this.fault(name);
      }
      fs.mkdirSync(this.scratch, { recursive: true });
      for (const { client } of Object.values(profile.data))
        if (/^[^['].*/.test(client)) await take(client, this.valueOf(client));
    });
  }

  /** Resolves to the outputs that it declares. */
  private async process(processor: Processor, signal: AbortSignal): Promise<string[]> {
    const args = processor.args.map((argument) => this.fill(argument));
    const outputs = Object.entries(processor.outputs).map(([file, hash]) => ({
      file: this.output(this.fill(file)),
      hash: this.fill(hash),
    }));
    const files = outputs.map(({ file }) => file);
    if (fetchesMappings(processor)) {
      const output = this.output(args[args.indexOf('--output') + 1] ?? '');
      for (const { file } of this.downloads) await writeWhole(output, chunksOf(file));
      return [output];
    }
    const areRight = await Promise.all(outputs.map(({ file, hash }) => holds(file, hash)));
    if (outputs.length > 0 && areRight.every(Boolean)) return files;

    const { products } = this;
    for (const file of files) fs.rmSync(file, { force: true });
    for (const file of args.filter((argument) => products.includes(argument)))
      fs.mkdirSync(path.dirname(file), { recursive: true });
    const [jar = '', ...classpath] = [processor.jar, ...processor.classpath].map((name) => this.library(name));
    await runJar({ java: this.facts.request.java, jar, classpath, args, cwd: this.scratch, signal });
    for (const { file, hash } of outputs) {
      if ((await holds(file, hash)) || (await isSoundZip(file))) continue;
      fs.rmSync(file, { force: true });
      throw new Failed('processorFailed', { subject: path.basename(jar), detail: path.basename(file) });
    }
    return files;
  }

  /** An argument is a library in brackets, or text with `{KEY}`s, `'literals'` and `\` escapes. */
  private fill(argument: string): string {
    if (isCoordinate(argument)) return this.valueOf(argument);
    const { folder, request, installer, profile } = this.facts;
    const given = new Map([
      ['SIDE', 'client'],
      ['MINECRAFT_JAR', request.game.jar],
      ['MINECRAFT_VERSION', request.game.id],
      ['ROOT', folder],
      ['INSTALLER', installer.file],
      ['LIBRARY_DIR', path.join(folder, 'libraries')],
    ]);
    return argument.replace(TOKEN, (token, escaped?: string, literal?: string, key = '') => {
      const data = profile.data[key as string]?.client;
      const value = escaped ?? literal ?? given.get(key as string) ?? (data && this.valueOf(data));
      if (value === undefined) throw this.fault(token);
      return value;
    });
  }

  /** A value of the profile's data: a library, a literal, or a file in the installer. */
  private valueOf(text: string): string {
    if (isCoordinate(text)) return this.library(text.slice(1, -1));
    return /^'.*'$/.test(text) ? text.slice(1, -1) : inside(this.scratch, text.replace(/^\//, ''));
  }

  private library(coordinate: string): string {
    return inside(this.facts.folder, 'libraries', mavenPath(coordinate));
  }

  /** Outputs get deleted and replaced, so they must be among the libraries. */
  private output(file: string): string {
    const libraries = path.join(this.facts.folder, 'libraries');
    return inside(libraries, path.relative(libraries, file).replaceAll(path.sep, '/'));
  }

  private fault(detail: string): Failed {
    return new Failed('badInstaller', { subject: this.facts.installer.name, detail });
  }
}
