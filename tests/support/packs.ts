import path from 'node:path';
import { stringify as toToml } from 'smol-toml';
import { BACKUP_FOLDER } from '../../core/community/games';
import { isLeftOut } from '../../core/packs/paths';
import { html, serve } from '../stand-ins/http';
import { readFiles } from './files';
import { hash, zipOf } from './zip';

/** A web host for packs and mods. `files` is by decoded path. */
export async function startHost() {
  const files = new Map();
  const server = await serve(({ path: name, headers }) => {
    const content = files.get(decodeURIComponent(name));
    if (content === undefined) return html(404);
    const etag = `"${hash(content)}"`;
    return headers['if-none-match'] === etag
      ? { status: 304 }
      : { status: 200, headers: { etag, 'content-length': Buffer.byteLength(content) }, body: content };
  });
  const put = (name, content) => (files.set(`/${name}`, content), `${server.origin}/${name}`);
  return {
    ...server,
    files,
    put,
    fetched: () => server.requests.splice(0).map((request) => decodeURIComponent(path.posix.basename(request.path))),
    /** An entry of a .mrpack's index, whose file this host serves. */
    mod: (file, content = `content of ${file}`, more = {}) => ({
      path: file,
      hashes: { sha1: hash(content), sha512: hash(content, 'sha512') },
      downloads: [put(`cdn/${hash(content)}/${path.posix.basename(file)}`, content)],
      fileSize: Buffer.byteLength(content),
      ...more,
    }),
  };
}

export const OPTIONAL = { env: { client: 'optional', server: 'unsupported' } };

export const mrpackIndex = (files = [], more = {}) => ({
  formatVersion: 1,
  game: 'minecraft',
  name: 'Oak',
  versionId: '1',
  files,
  dependencies: { minecraft: '1.21.4', 'fabric-loader': '0.16.10' },
  ...more,
});

export const mrpackOf = (files = [], overrides = {}, more = {}) =>
  zipOf({
    'modrinth.index.json': mrpackIndex(files, more),
    ...Object.fromEntries(Object.entries(overrides).map(([name, content]) => [`overrides/${name}`, content])),
  });

/** The files of a packwiz pack. One whose content is an object becomes a metafile; `flags` adds to index entries. */
export function packwizOf(given, flags = {}) {
  const files = Object.entries(given).map(([file, content]) => ({
    file,
    text: typeof content === 'string' ? content : toToml(content),
    metafile: typeof content !== 'string',
  }));
  const index = toToml({
    'hash-format': 'sha256',
    files: files.map(({ file, text, metafile }) => ({ file, hash: hash(text, 'sha256'), metafile, ...flags[file] })),
  });
  return {
    ...Object.fromEntries(files.map(({ file, text }) => [file, text])),
    'index.toml': index,
    'pack.toml': toToml({
      name: 'Oak',
      index: { file: 'index.toml', 'hash-format': 'sha256', hash: hash(index, 'sha256') },
      versions: { minecraft: '1.21.4', quilt: '0.28.1' },
    }),
  };
}

export const metafileOf = ({ path: file, downloads, hashes }, more = {}) => ({
  name: path.posix.basename(file, '.jar'),
  filename: path.posix.basename(file),
  download: { url: downloads[0], 'hash-format': 'sha1', hash: hashes.sha1 },
  ...more,
});

/** What the game would find in its folder. */
export const packFilesIn = (folder) =>
  Object.fromEntries(
    Object.entries(readFiles(folder)).filter(([name]) => !isLeftOut(name) && !name.startsWith('assets/')),
  );

export const backupsIn = (folder) =>
  Object.entries(readFiles(path.join(folder, BACKUP_FOLDER))).map(([name, content]) => [
    name.replace(/^[^/]+\//, ''),
    content,
  ]);
