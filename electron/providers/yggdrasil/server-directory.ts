import { hostOf, parseServerAddress } from '../../../shared/address';
import { Failed, failureOf } from '../../../shared/failure';
import { untilAborted } from '../../../core/async/waiting';
import type { CurrentCommunity } from '../../../core/community/current';
import type { PresetServer } from '../../../core/community/schema';
import type { Http } from '../../../core/net/http';
import type { Account, Server } from '../../storage/records';
import type { Settings } from '../../storage/settings';
import { discover } from '../../../core/yggdrasil/discovery';
import { type Metadata, parseMetadata } from '../../../core/yggdrasil/metadata';
import { kindOf, type ServerKind } from '../../../core/yggdrasil/server-kinds';

export interface KnownServer {
  /** The address as preset or added. */
  key: string;
  name: string;
  /** Where the address led when it was last resolved; the address itself before that. */
  root: string;
  metadata?: Metadata;
  preset?: PresetServer;
  record?: Server;
}

interface Dependencies {
  http: Http;
  settings: Settings;
  community: CurrentCommunity;
  accounts(): Account[];
}

/** The sign-in servers on offer, and what is cached about them. Only `resolve` and `add` contact one. */
export class ServerDirectory {
  private readonly resolutions = new Map<string, Promise<Server>>();
  private readonly parsed = new WeakMap<Server, Metadata | undefined>();

  constructor(private readonly deps: Dependencies) {}

  list(): KnownServer[] {
    const { community, settings } = this.deps;
    const { authServers: presets, allowOtherServers } = community.value;
    const offered = presets.map((preset) => this.describe(preset.url, preset));
    // A saved account can still sign in again after the operator has dropped its server.
    const others = settings.data.servers.filter(
      (record) => (record.addedByPlayer && allowOtherServers) || this.isInUse(record.root),
    );
    for (const { address, root } of others) {
      if (!offered.some((server) => server.key === address || server.root === root))
        offered.push(this.describe(address));
    }
    for (const { root, provider } of this.deps.accounts()) {
      if (provider !== 'microsoft' && !offered.some((server) => server.root === root || server.key === root))
        offered.push(this.describe(root));
    }
    return offered;
  }

  /** The server that the player last chose. Opening a community's app is choosing its only server. */
  get chosenKey(): string | undefined {
    const servers = this.list();
    return (servers.length === 1 ? servers[0] : servers.find(({ key }) => key === this.deps.settings.data.chosenServer))
      ?.key;
  }

  byKey(key: string): KnownServer {
    const server = this.list().find((candidate) => candidate.key === key);
    if (!server) throw new Failed('notOffered');
    return server;
  }

  async choose(key: string): Promise<void> {
    this.deps.settings.update({ chosenServer: this.byKey(key).key });
    await this.resolve(key);
  }

  /** Asks the server once per run, and falls back to what it said last time. */
  async resolve(key: string): Promise<Server> {
    const { preset, record } = this.byKey(key);
    let resolution = this.resolutions.get(key);
    if (!resolution) {
      resolution = discover(this.deps.http, key, preset?.layout).then((found) => {
        const server = { ...found, address: key, addedByPlayer: record?.addedByPlayer ?? false };
        // A maintenance page in place of the metadata must not cost us the cached key.
        if (record?.metadata && !found.metadata && preset?.layout !== 'flat') return record;
        return this.list().some((known) => known.key === key) ? this.store(server) : server;
      });
      this.resolutions.set(key, resolution);
    }
    try {
      return await resolution;
    } catch (error) {
      this.resolutions.delete(key);
      if (record) return record;
      throw error;
    }
  }

  /** The metadata of an account's own root, fresh if the server answers. */
  async resolveRoot(root: string): Promise<Server | undefined> {
    const known = this.list().find((server) => server.root === root);
    const server = known && (await this.resolve(known.key).catch(() => undefined));
    return server?.root === root ? server : this.cached(root);
  }

  cached(root: string): Server | undefined {
    return this.deps.settings.data.servers.find((server) => server.root === root);
  }

  kindAt(root: string): ServerKind {
    return kindOf(root, parseMetadata(this.cached(root)?.metadata));
  }

  /** Whether the community once offered this root, and no longer does. */
  isDropped(root: string): boolean {
    const isOwn = this.deps.settings.data.servers.some((server) => server.root === root && server.addedByPlayer);
    // A site that has not been asked yet is taken to lead to the root under it.
    const leadsThere = ({ preset, record, key }: KnownServer): boolean =>
      Boolean(preset) && (record ? record.root === root : `${root}/`.startsWith(`${key}/`));
    return !isOwn && !this.list().some(leadsThere);
  }

  async add(typed: string, signal: AbortSignal): Promise<void> {
    if (!this.deps.community.value.allowOtherServers) throw new Failed('notOffered');
    const address = parseServerAddress(typed);
    const sameAddress = this.list().find(({ key }) => key === address);
    if (sameAddress) return untilAborted(signal, this.choose(sameAddress.key));

    const found = await discover(this.deps.http, typed, undefined, signal).catch((error: unknown) => {
      const failure = failureOf(error);
      const mayBePlain = failure.code === 'unreachable' && !typed.includes(':/');
      throw mayBePlain ? Failed.from({ ...failure, advice: 'plainHttp' }) : error;
    });
    const key = this.list().find(({ root }) => root === found.root)?.key ?? found.root;
    this.resolutions.set(key, Promise.resolve(this.store({ ...found, address: key, addedByPlayer: true })));
    this.deps.settings.update({ chosenServer: key });
  }

  remove(key: string): void {
    const { preset, root } = this.byKey(key);
    if (preset) throw new Failed('notOffered');
    if (this.isInUse(root)) throw new Failed('serverInUse', { host: hostOf(root) });
    this.resolutions.delete(key);
    this.deps.settings.update({ servers: this.deps.settings.data.servers.filter((server) => server.root !== root) });
  }

  private isInUse(root: string): boolean {
    return this.deps.accounts().some((account) => account.root === root);
  }

  private describe(key: string, preset?: PresetServer): KnownServer {
    const record = this.deps.settings.data.servers.find(({ address }) => address === key);
    if (record && !this.parsed.has(record)) this.parsed.set(record, parseMetadata(record.metadata));
    const metadata = record && this.parsed.get(record);
    return {
      key,
      name: preset?.name ?? metadata?.name ?? hostOf(key),
      root: record?.root ?? key,
      metadata,
      preset,
      record,
    };
  }

  private store(server: Server): Server {
    const { servers } = this.deps.settings.data;
    const index = servers.findIndex(({ address }) => address === server.address);
    this.deps.settings.update({ servers: index < 0 ? [...servers, server] : servers.with(index, server) });
    return server;
  }
}
