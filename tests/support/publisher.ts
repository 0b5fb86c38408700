import fs from 'node:fs';
import path from 'node:path';
import { signWith } from '../../core/feed/signatures';
import { readKey, writeNewKey } from '../../operator/site/key-file';
import { html, serve } from '../stand-ins/http';
import { ashgate } from './command';
import { writeFiles } from './files';
import { hash } from './zip';

/** An operator's folder with two keys, whose `site` is served at `url`. */
export class Publisher {
  keys = {};

  constructor(
    public folder,
    public site,
    public url,
    public id = 'test',
  ) {
    for (const name of ['a', 'b', 'c']) this.keys[name] = writeNewKey(path.join(folder, `${name}.key`));
  }

  updates(names = 'ab') {
    return { url: this.url, keys: [...names].map((name) => this.keys[name]) };
  }

  write(community = {}) {
    writeFiles(this.folder, {
      'community.json': JSON.stringify({ id: this.id, name: 'Testvale', updates: this.updates(), ...community }),
    });
  }

  /** Through the built command. */
  publish(community = {}, { key = 'a', out = this.site, args = [] } = {}) {
    this.write(community);
    return ashgate(this.folder, 'publish', `--key=${key}.key`, `--out=${out}`, ...args);
  }

  /** `release` or `rollback`, with the answer "yes". The site is the place of upload unless `updates` names another. */
  run(command, community = {}, ...args) {
    this.write({ ...community, updates: { ...this.updates(), upload: this.site, ...community.updates } });
    return ashgate(
      this.folder,
      command,
      '--key=a.key',
      '--yes',
      ...(command === 'release' ? ['--no-installers'] : []),
      ...args,
    );
  }

  get feed() {
    return JSON.parse(JSON.parse(fs.readFileSync(this.feedFile, 'utf8')).text);
  }

  /** The files of the first game's published pack. */
  get packFiles() {
    return JSON.parse(fs.readFileSync(path.join(this.site, 'files', this.feed.community.game.pack), 'utf8')).files;
  }

  get feedFile() {
    return path.join(this.site, 'feed.json');
  }

  /** A feed that the command would not write, properly signed. */
  rewrite(change) {
    const { feed } = this;
    const signed = signWith(readKey(path.join(this.folder, 'a.key')), 'feed', {
      ...feed,
      serial: feed.serial + 1,
      ...change(feed),
    });
    fs.writeFileSync(this.feedFile, JSON.stringify(signed));
  }
}

export const serveFolder = (folder) =>
  serve(({ path: name, headers }) => {
    const file = path.join(folder, name);
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return html(404);
    const body = fs.readFileSync(file);
    if (name.endsWith('.html')) return { status: 200, headers: { 'content-type': 'text/html' }, body };
    const etag = `"${hash(body)}"`;
    return headers['if-none-match'] === etag ? { status: 304 } : { status: 200, headers: { etag }, body };
  });
