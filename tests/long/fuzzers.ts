import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import * as v from 'valibot';
import { parseCommunity } from '../../core/community/read';
import { Community, NewsItem } from '../../core/community/schema';
import { inside } from '../../core/disk/disk';
import { withEntries } from '../../core/packs/entries';
import { isLeftOut } from '../../core/packs/paths';
import { readPack } from '../../core/packs/read-pack';
import { localTree } from '../../core/packs/tree';
import { parseMotd } from '../../core/minecraft/motd';
import { parseProxyAddress } from '../../core/net/proxy';
import { decodeText, fileNameDecoder } from '../../core/parse/encoding';
import { parseNews } from '../../core/feed/news-parser';
import { formatGameAddress, parseGameAddress, parseServerAddress } from '../../shared/address';
import { Failed } from '../../shared/failure';
import english from '../../shared/locales/en';
import { pngSize, textureFault } from '../../shared/png';
import { metafileOf, mrpackIndex, mrpackOf, OPTIONAL, packwizOf } from '../support/packs';
import { picture } from '../support/pictures';
import { hash, zipOf } from '../support/zip';
import { modsListedIn } from '../../core/minecraft/server-mods';
import { checkMods } from '../../core/mods/check-mods';
import { JarFacts } from '../../core/mods/facts';
import { readJar } from '../../core/mods/read-jar';
import { secretsIn } from '../../operator/packs/secrets';
import { LOADER_IDS } from '../../shared/loaders';

// Each parser of ours gets damaged copies of a good input. It may refuse them, but only in its own way.

const SPLINTERS = [
  '"',
  '\\',
  '{',
  '}',
  '[',
  ']',
  ',',
  ':',
  '\n',
  '<',
  '>',
  '/',
  '..',
  '%',
  '#',
  '\0',
  '-1',
  '1e999',
  'null',
  '[]',
  '{}',
  '""',
  '__proto__',
  'constructor',
  '测',
  '😀',
  '§',
];
const Damage = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.oneof(
      fc.constantFrom(...SPLINTERS).map((text) => Buffer.from(text)),
      fc.uint8Array({ maxLength: 3 }),
    ),
  ),
  { minLength: 1, maxLength: 4 },
);

const damaged = (...samples) =>
  fc
    .tuple(
      fc.constantFrom(
        ...samples.map((sample) =>
          Buffer.from(typeof sample === 'string' || Buffer.isBuffer(sample) ? sample : JSON.stringify(sample)),
        ),
      ),
      Damage,
    )
    .map(([sample, cuts]) =>
      cuts.reduce((bytes, [place, length, added]) => {
        const at = place % (bytes.length + 1);
        return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + length)]);
      }, sample),
    );

/** The same shape with other values, which gets past the syntax. */
const reshaped = (sample) =>
  fc.tuple(fc.nat(), fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(...SPLINTERS))).map(([place, value]) => {
    let count = 0;
    JSON.stringify(sample, (_, inner) => (count++, inner));
    let left = place % count;
    return Buffer.from(JSON.stringify(sample, (_, inner) => (left-- === 0 ? value : inner)));
  });

const orRefusal = (work) =>
  Promise.resolve()
    .then(work)
    .catch((error) => assert.ok(error instanceof Failed, error));

const KEY = `ed25519:${'A'.repeat(43)}=`;
const COMMUNITY = {
  id: 'oak',
  name: '橡木谷',
  icon: 'icon.png',
  links: [{ label: 'Map', url: 'map.example' }],
  authServers: ['skin.example'],
  updates: { url: 'oak.example/l', keys: [KEY] },
  news: [{ title: 'a', date: '2027-01-09', text: 'b', url: 'oak.example' }],
  game: {
    version: '1.21.4',
    forge: '1',
    pack: 'https://oak.example/a.mrpack',
    jvmArgs: ['-Da=b'],
    server: 'oak.example:1',
  },
  games: [{ id: 'b', pack: 'b' }],
};
const MOD = { path: 'mods/a-1.jar', hashes: { sha1: hash('a') }, downloads: ['https://a.example/a.jar'], ...OPTIONAL };
const METAFILE = packwizOf({ 'a.toml': metafileOf(MOD, { option: { optional: true } }) })['a.toml'];
const UNHASHED = {
  'pack.toml': '[index]\nfile = "index.toml"\n[versions]\nminecraft = "1.21.4"\nquilt = "1"',
  'index.toml': '[[files]]\nfile = "mods/a.toml"\nmetafile = true\n[[files]]\nfile = "b"\nalias = "config/b"',
  'mods/a.toml': METAFILE,
  b: '',
};
const { signal } = new AbortController();

async function readsSafely(entries) {
  const { files } = await readPack(localTree('pack', entries, signal));
  for (const file of files) assert.ok(inside('/game', file.path) && !isLeftOut(file.path));
}
const entriesOf = (files) =>
  Object.entries(files).map(([name, content]) => ({ name, size: content.length, open: () => [Buffer.from(content)] }));

const INSTANCES = {
  'minecraftinstance.json': {
    gameVersion: '1.20.1',
    baseModLoader: { name: 'forge-47.3.0' },
    installedAddons: [{ addonID: 1, installedFile: { fileName: 'a.jar', packageFingerprint: 7 } }],
  },
  'mmc-pack.json': { components: [{ uid: 'net.minecraft', version: '1.20.1' }] },
  'instance.json': {
    id: '1.20.1',
    launcher: { loaderVersion: { type: 'Forge', version: '47.3.0' }, mods: [{ file: 'a.jar' }] },
  },
  'mcbbs.packmeta': {
    addons: [{ id: 'game', version: '1.20.1' }],
    files: [{ type: 'addon', path: 'mods/a.jar', hash: hash('a') }],
  },
  'manifest.json': {
    manifestType: 'minecraftModpack',
    overrides: 'overrides',
    minecraft: { version: '1.20.1', modLoaders: [{ id: 'forge-47.3.0' }] },
  },
  'modpack.json': { name: 'Oak', gameVersion: '1.20.1' },
};
const MOD_FILES = {
  'fabric.mod.json': {
    schemaVersion: 1,
    id: 'a',
    version: '1.0',
    provides: ['c'],
    depends: { b: ['>=1.0- <2', '~1.x'] },
    breaks: { a: '*' },
    jars: [{ file: 'a.jar' }],
  },
  'quilt.mod.json': {
    quilt_loader: { id: 'a', version: '1', depends: ['b', { id: 'c', versions: { any: ['^1'] } }], provides: ['d'] },
  },
  'META-INF/mods.toml':
    '[[mods]]\nmodId="a"\nversion="1"\n[[dependencies.a]]\nmodId="forge"\nmandatory=true\nversionRange="[1,2)"',
  'mcmod.info': [{ modid: 'a', version: '1' }],
};
const oneOf = (files) =>
  fc.oneof(
    ...Object.entries(files).map(([name, good]) =>
      (typeof good === 'string' ? damaged(good) : fc.oneof(damaged(good), reshaped(good))).map((bytes) => ({
        [name]: bytes,
      })),
    ),
  );

export const fuzzers = (folder) => ({
  instances: fc.asyncProperty(oneOf(INSTANCES), (file) =>
    orRefusal(() => readsSafely(entriesOf({ 'minecraft/pack.json': '{}', ...file }))),
  ),
  jars: fc.asyncProperty(oneOf(MOD_FILES), fc.constantFrom(...LOADER_IDS), async (file, id) => {
    const facts = v.parse(JarFacts, await readJar(zipOf(file)));
    const findings = checkMods([{ path: 'mods/a.jar', facts }], {
      game: '1.20.1',
      loader: { id, version: '1' },
      side: 'client',
    });
    for (const { kind } of findings) assert.ok(`finding.${kind}` in english, kind);
  }),
  credentials: fc.asyncProperty(damaged('a: 1\npassword = "b1c2d3"\nurl=mysql://a:bcde@f/g'), async (bytes) =>
    assert.ok(secretsIn('config/a.toml', bytes).every(([line]) => line >= 1)),
  ),
  "server's mods": fc.asyncProperty(
    reshaped({
      modinfo: { modList: [{ modid: 'a', version: '1' }] },
      forgeData: { mods: [{ modId: 'a', modmarker: '1' }], d: '\u0008\0\0\u0402\u4808\u0b08' },
    }),
    async (bytes) =>
      assert.ok(modsListedIn({ ...JSON.parse(String(bytes)) }).every(({ id }) => typeof id === 'string')),
  ),
  'community.json': fc.asyncProperty(
    fc.oneof(damaged(JSON.stringify(COMMUNITY, null, 1)), reshaped(COMMUNITY)),
    async (bytes) => {
      const { community, errors } = parseCommunity(bytes, folder);
      assert.equal(Boolean(community), errors.length === 0);
      for (const { code } of errors) assert.ok(`problem.${code}` in english, code);
      // What was understood is published, and must be understood again.
      if (community) assert.ok(v.is(Community, JSON.parse(JSON.stringify(community))));
    },
  ),
  '.mrpack index': fc.asyncProperty(fc.oneof(damaged(mrpackIndex([MOD])), reshaped(mrpackIndex([MOD]))), (bytes) =>
    orRefusal(() => readsSafely(entriesOf({ 'modrinth.index.json': bytes }))),
  ),
  packwiz: fc.asyncProperty(
    fc.oneof(
      ...['pack.toml', 'index.toml', 'mods/a.toml'].map((name) =>
        damaged(UNHASHED[name]).map((bytes) => ({ [name]: bytes })),
      ),
    ),
    (change) => orRefusal(() => readsSafely(entriesOf({ ...UNHASHED, ...change }))),
  ),
  zip: fc.asyncProperty(fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 }), (flips) => {
    const zip = mrpackOf([], { 'config/a': 'a' });
    for (const [place, byte] of flips) zip[place % zip.length] = byte;
    fs.writeFileSync(path.join(folder, 'zip'), zip);
    return orRefusal(() => withEntries(path.join(folder, 'zip'), readsSafely));
  }),
  news: fc.asyncProperty(
    damaged(
      '<?xml version="1.0" encoding="gbk"?><rss><channel><item><title>a</title><link>/a</link><pubDate>Fri, 01 Jan 2027 10:00:00 GMT</pubDate><description>&lt;p&gt;b</description></item></channel></rss>',
      '<feed><entry><title type="html">a</title><link href="https://a.example/"/><updated>2027-01-09T08:00:00Z</updated><content type="xhtml"><p>b</p></content></entry></feed>',
    ),
    async (bytes) => assert.ok(v.is(v.array(NewsItem), parseNews(bytes, 'https://a.example/') ?? [])),
  ),
  encodings: fc.asyncProperty(fc.uint8Array({ maxLength: 24 }), async (array) => {
    const bytes = Buffer.from(array);
    assert.equal(typeof decodeText(bytes).text + typeof fileNameDecoder([bytes])(bytes), 'stringstring');
  }),
  addresses: fc.asyncProperty(
    damaged('https://skin.example:8443/api/', '[::1]:25565', 'socks5://a:b@127.0.0.1:1080'),
    async (bytes) => {
      const [root, game] = [parseServerAddress(String(bytes)), parseGameAddress(String(bytes))];
      parseProxyAddress(String(bytes));
      if (root) assert.equal(parseServerAddress(root), root);
      if (game) assert.deepEqual(parseGameAddress(formatGameAddress(game)), game);
    },
  ),
  'server message': fc.asyncProperty(
    reshaped({ text: '§aOak', color: '#ff0000', extra: [{ translate: 'a', with: ['b'], bold: true }, 'c'] }),
    async (bytes) => {
      assert.ok(
        parseMotd(JSON.parse(String(bytes))).every(
          ({ text, color = '#000000' }) => typeof text === 'string' && /^#[\da-f]{6}$/i.test(color),
        ),
      );
    },
  ),
  'PNG header': fc.asyncProperty(damaged(picture(64, 32).subarray(0, 60)), async (bytes) => {
    assert.ok(textureFault('skin', bytes) ?? pngSize(bytes).width % 64 === 0);
  }),
});
