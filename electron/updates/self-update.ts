import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { Failed } from '../../shared/failure';
import type { AppView, UpdateView } from '../../shared/view';
import { hashOfFile } from '../../core/disk/wanted-file';
import type { Log } from '../log/log';
import { readJsonFile } from '../../core/disk/json-file';
import { fileUrl, type Installer, storedName } from '../../core/feed/feed-format';
import { fetchFiles, type FetchTools, keepOnlyFiles, reasonOf } from './fetch-files';
import { compareVersions } from '../../shared/versions';
import { factsOf, type InstallerFacts } from '../../core/feed/installer-names';
import type { KeptFeed } from './kept-feed';

/** An update that has not come about after this many presses is offered no more. */
const MAX_ATTEMPTS = 3;

/** This copy of the launcher, and what the system can do about it. */
export interface ThisProgram {
  electron: string;
  /** The installers that can replace it, best first, such as `win-x64.exe`. */
  targets: string[];
  /** Resolves to how far that came: the program was replaced, or an installer runs, or the player takes over. */
  install(file: string): Promise<'replaced' | 'started' | 'opened'>;
}

const Attempts = v.object({ hash: v.string(), count: v.number(), builtAt: v.optional(v.number()) });

interface Dependencies extends FetchTools {
  kept: KeptFeed;
  about: AppView['about'];
  program: ThisProgram;
  log: Log;
  onChange(): void;
}

type Offer = Installer & InstallerFacts;

/** Fetches the newer launcher that the feed names, and installs it when the player says so. */
export class SelfUpdate {
  private ready: (Offer & { isOpened?: boolean }) | undefined;
  private preparing: Promise<void> | undefined;
  private readonly folder: string;
  private readonly record: string;

  constructor(private readonly deps: Dependencies) {
    this.folder = path.join(deps.kept.folder, 'installer');
    this.record = path.join(deps.kept.folder, 'attempts.json');
  }

  get view(): UpdateView | undefined {
    return this.ready && { version: this.ready.version, isOpened: this.ready.isOpened };
  }

  prepare(): Promise<void> {
    return (this.preparing ??= this.fetch()
      .catch((error: unknown) => this.deps.log(`The update was not fetched: ${reasonOf(error)}`))
      .finally(() => (this.preparing = undefined)));
  }

  async install(): Promise<void> {
    const { ready } = this;
    if (!ready) throw new Failed('notOffered');
    const { hash, name } = ready;
    const file = path.join(this.folder, name);
    // It may have lain there for days.
    if ((await hashOfFile(file, hash).catch(() => '')) !== hash) {
      fs.rmSync(file, { force: true });
      this.show(undefined);
      void this.prepare();
      throw new Failed('updateDamaged');
    }
    const outcome = await this.deps.program.install(file);
    // Opening is no attempt: the player may put the rest off as often as they like.
    const count = outcome === 'replaced' ? MAX_ATTEMPTS : this.attemptsAt(ready) + Number(outcome === 'started');
    fs.writeFileSync(this.record, JSON.stringify({ hash, count, builtAt: this.deps.kept.builtIn.builtAt }));
    if (outcome === 'opened') this.show({ ...ready, isOpened: true });
  }

  private async fetch(): Promise<void> {
    const offer = this.offer();
    if (offer?.hash !== this.ready?.hash) this.show(undefined);
    keepOnlyFiles(this.folder, [offer?.name]);
    if (!offer || this.ready) return;
    const { name, hash, size } = offer;
    const urls = [fileUrl(this.deps.kept.current?.servedAt ?? '', storedName(offer))];
    await fetchFiles(this.folder, [{ file: path.join(this.folder, name), urls, hash, size }], this.deps);
    // A feed may have withdrawn it meanwhile.
    if (this.offer()?.hash === hash) this.show(offer);
  }

  private offer(): Offer | undefined {
    const { kept, program, about, log } = this.deps;
    const ours = (kept.current?.installers ?? []).flatMap((installer) => {
      const facts = factsOf(installer.name, kept.builtIn.community.id);
      if (!facts) log(`The feed's ${installer.name} is not this community's launcher`);
      return facts && (about.testBuild || !facts.isTestBuild) ? { ...installer, ...facts } : [];
    });
    const isNewer = ({ version, electron = program.electron }: Offer): boolean =>
      (compareVersions(version, about.version) || compareVersions(electron, program.electron)) > 0;
    const [offer] = program.targets.flatMap((target) => ours.filter((one) => one.target === target && isNewer(one)));
    if (!offer || offer.hash === this.ready?.hash || this.attemptsAt(offer) < MAX_ATTEMPTS) return offer;
    log(`${offer.name} was tried, and this is still version ${about.version}. It is not offered again.`);
    return undefined;
  }

  /** Another build than the one that made the attempt means that it was installed, whatever number it gives itself. */
  private attemptsAt({ hash }: Offer): number {
    const attempts = readJsonFile(Attempts, this.record);
    if (attempts?.hash !== hash) return 0;
    return attempts.builtAt === this.deps.kept.builtIn.builtAt ? attempts.count : MAX_ATTEMPTS;
  }

  private show(ready: SelfUpdate['ready']): void {
    this.ready = ready;
    this.deps.onChange();
  }
}
