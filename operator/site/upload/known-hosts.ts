// Which SSH host is the one that the operator means.
import { createHash, createHmac } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isConfirmed } from '../../ask';
import { refusal, showFindings } from '../../findings';
import type { Access } from './remote';

function isFor(name: string, hosts: string): boolean {
  const [, salt, hash] = /^\|1\|(.*)\|(.*)$/.exec(hosts) ?? [];
  if (!salt) return hosts.toLowerCase().split(',').includes(name);
  return createHmac('sha1', Buffer.from(salt, 'base64')).update(name).digest('base64') === hash;
}

/** OpenSSH's list is read, and never written. What the operator accepts here goes into a list of our own. */
export class KnownHost {
  private readonly name: string;
  private readonly ownFile: string;
  private readonly keys: { type: string; key: string; isRevoked: boolean }[];

  constructor(
    host: string,
    port: number,
    private readonly access: Access,
  ) {
    this.name = port === 22 ? host : `[${host}]:${port}`;
    this.ownFile = access.desk.fileOf('known_hosts');
    const lines = [this.ownFile, path.join(os.homedir(), '.ssh/known_hosts')].flatMap((file) =>
      fs.existsSync(file) ? fs.readFileSync(file, 'utf8').split('\n') : [],
    );
    this.keys = lines.flatMap((line) => {
      const [, revoked, hosts = '', type = '', key = ''] =
        /^\s*(@revoked\s+)?([^\s@#]\S*)\s+(\S+)\s+(\S+)/.exec(line) ?? [];
      return revoked || isFor(this.name, hosts) ? { type, key, isRevoked: Boolean(revoked) } : [];
    });
  }

  /** A host has several keys, and is asked for one that we know. */
  get algorithms(): string[] {
    const all = [
      'ssh-ed25519',
      'ecdsa-sha2-nistp256',
      'ecdsa-sha2-nistp384',
      'ecdsa-sha2-nistp521',
      'rsa-sha2-512',
      'rsa-sha2-256',
      'ssh-rsa',
    ];
    const isKnown = (name: string): boolean =>
      this.keys.some(({ type }) => type === name.replace(/^rsa-.*/, 'ssh-rsa'));
    return all.toSorted((a, b) => Number(isKnown(b)) - Number(isKnown(a)));
  }

  async accepts(offered: Buffer): Promise<boolean> {
    const key = offered.toString('base64');
    const same = this.keys.filter((known) => known.key === key);
    if (same.length > 0) return !same.some(({ isRevoked }) => isRevoked);

    const fingerprint = `SHA256:${createHash('sha256').update(offered).digest('base64').replace(/=+$/, '')}`;
    const hasChanged = this.keys.some(({ isRevoked }) => !isRevoked);
    const text = hasChanged
      ? `The host key of ${this.name} has changed, and is now ${fingerprint}. Somebody may be posing as your host. Ask its provider.`
      : `The host key of ${this.name} is unknown. Its fingerprint is ${fingerprint}; your provider can tell you whether that is right.`;
    const finding = refusal(text, `host-key:${fingerprint}`);
    const isAllowed = this.access.allow?.includes(finding.allow ?? '');
    if (
      !(!isAllowed && !hasChanged && (await isConfirmed(`${text} Trust it?`))) &&
      !showFindings([finding], this.access.allow)
    )
      return false;

    const others = fs.existsSync(this.ownFile) ? fs.readFileSync(this.ownFile, 'utf8').split('\n') : [];
    const type = offered.toString('latin1', 4, 4 + offered.readUInt32BE(0)).replace(/[^\w@.-]/g, '');
    fs.mkdirSync(path.dirname(this.ownFile), { recursive: true });
    fs.writeFileSync(
      this.ownFile,
      [...others.filter((line) => line && !line.startsWith(`${this.name} `)), `${this.name} ${type} ${key}\n`].join(
        '\n',
      ),
    );
    return true;
  }
}
