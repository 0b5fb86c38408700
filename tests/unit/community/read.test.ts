import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseCommunity, readCommunity } from '../../../core/community/read';
import { communityJsonSchema } from '../../../operator/json-schema';
import english from '../../../shared/locales/en';
import { tempFolder } from '../../support/computer';
import { canLink } from '../../support/files';
import { picture } from '../../support/pictures';

const fromRoot = (file) => path.join(import.meta.dirname, '../../..', file);
const parse = (content, folder = '.') => parseCommunity(Buffer.from(content), folder);
/** `line` is the file's fourth. */
const withLine = (line, folder?) => parse(`{\n"id": "oak",\n"name": "Oak",\n${line}\n}`, folder);

test('the example reads without a warning, and the JSON Schema is up to date', () => {
  const reading = readCommunity(fromRoot('examples/oakvale/community.json'));
  expect(reading).toMatchObject({ community: { id: 'oakvale' }, warnings: [] });
  expect(JSON.parse(fs.readFileSync(fromRoot('community.schema.json'), 'utf8'))).toEqual(communityJsonSchema());
});

describe('encodings', () => {
  const text = '{"id":"oak","name":"橡木 Café 🙂"}';
  const utf16 = (content) => Buffer.from(content, 'utf16le');
  test.each([
    ['UTF-8', text],
    ['UTF-8 with a mark', `\ufeff${text}`],
    ['UTF-16 LE', utf16(`\ufeff${text}`)],
    ['UTF-16 BE', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 without a mark', utf16(text)],
  ])('%s', (_, bytes) => expect(parse(bytes).community.name).toBe('橡木 Café 🙂'));

  test.each([
    ['我的世界', '\xce\xd2\xb5\xc4\xca\xc0\xbd\xe7'],
    ['学校', '\xd1\xa7\xd0\xa3'],
    ['新的版本', '\xd0\xc2\xb5\xc4\xb0\xe6\xb1\xbe'],
    ['Oak服', 'Oak\xb7\xfe'],
    ['Forêt Enchantée', 'For\xeat Enchant\xe9e'],
    ['Größe', 'Gr\xf6\xdfe'],
    ['Bob’s – €5', 'Bob\x92s \x96 \x805'],
  ])('%s in GBK or Windows-1252', (name, bytes) => {
    expect(parse(Buffer.from(`{"id":"oak","name":"${bytes}"}`, 'latin1')).community.name).toBe(name);
  });

  const asUtf8 = (content) => Buffer.from(content).toString('latin1');
  test.each(['橡木谷', 'Forêt Enchantée', 'Дубрава', '\ufeffCafé'])(
    '%s in UTF-8 outlasts a stray byte in a comment',
    (typed) => {
      const [, mark, name] = /^(\ufeff?)(.*)$/.exec(typed);
      const bytes = `${asUtf8(`${mark}{"id":"oak","name":"${name}"}`)} // caf\xe9s`;
      expect(parse(Buffer.from(bytes, 'latin1'))).toMatchObject({ community: { name }, warnings: [] });
    },
  );

  test.each([
    ['a stray byte', `"tagline": "${asUtf8('欢迎来到')} caf\xe9"`, 'tagline'],
    ['Windows-1251', '"tagline": "\xc4\xf3\xe1\xf0\xe0\xe2\xe0"', 'tagline'],
    ['characters lost in an earlier save', `"links": { "${asUtf8('\ufffd')}": "a.example" }`, 'links'],
  ])('text with %s is refused with its line and key', (_, line, key) => {
    const bytes = Buffer.from(`{"id":"oak","name":"Oak",\n${line}}`, 'latin1');
    expect(parse(bytes).errors).toEqual([{ code: 'unreadableText', key, line: 2 }]);
  });
});

test('an untidy file means the same as a clean one', () => {
  const untidy = [
    '// ours',
    '{ "ID": " Oak ", "Name": " Oak ", /* green */ "accent": "3FA66B",',
    '"auth_servers": [{ "URL": " Skin.Example.org/ ", "Layout": "Flat", },], "allowOtherServers": "False",',
    '"game": { "memoryMB": "4096", "server": "Play.Example.org：25566", }, }',
  ].join('\r\n');
  expect(parse(untidy)).toEqual({
    errors: [],
    warnings: [],
    community: {
      id: 'oak',
      name: 'Oak',
      accent: '#3fa66b',
      links: [],
      allowOtherServers: false,
      authServers: [{ url: 'https://skin.example.org', layout: 'flat' }],
      game: { memoryMb: 4096, server: 'play.example.org:25566' },
    },
  });
});

test.each([
  ['"tagline": “Hello”', { code: 'curlyQuotes', key: 'tagline' }],
  ['"game": { "version": 1.20 }', { code: 'needsQuotes', key: 'game.version', subject: '1.20' }],
  ['"game": { "version": 1.21.4 }', { code: 'needsQuotes', key: 'version', subject: '1.21.4' }],
  ['"tagline"： "Hello"', { code: 'widePunctuation', key: 'tagline' }],
  ['"tagline": "Hello', { code: 'missingQuote', key: 'tagline' }],
  ['"tagline": "The "best" one"', { code: 'innerQuotes', key: 'tagline' }],
  ["'tagline': 'Hello'", { code: 'needsDoubleQuotes', key: 'tagline' }],
  ['"tagline": "Hello"\n"accent": "#fff"', { code: 'missingComma' }],
  ['# note', { code: 'hashComment' }],
  ['"NAME": "Elm"', { code: 'duplicateKey', key: 'name' }],
  ['"accent": "greenish"', { code: 'badColor', key: 'accent' }],
  ['"game": { "memoryMb": 4 }', { code: 'badMemory', key: 'game.memoryMb' }],
  ['"game": { "fabric": "0.16.10" }', { code: 'loaderNeedsVersion' }],
  ['"links": [{ "label": "A", "url": "javascript:1+1" }]', { code: 'badUrl', key: 'links[0].url' }],
  ['"authServers": [{ "name": "A" }]', { code: 'missing', key: 'authServers[0].url' }],
  ['"allowOtherServers": false', { code: 'noWayToSignIn' }],
])('%s is refused with its line and cure', (line, problem) => {
  expect(withLine(line)).toMatchObject({ errors: [{ ...problem, line: 4 }] });
});

test.each([
  ['tagine', 'tagline'],
  ['authServer', 'authServers'],
  ['logo', 'icon'],
  ['version', 'game.version'],
])('the unknown key %s warns of %s', (key, subject) => {
  expect(withLine(`"${key}": "x"`)).toMatchObject({ errors: [], warnings: [{ code: 'unknownKey', key, subject }] });
});

test('artwork is found as Windows would find it, and only inside the folder', () => {
  const outer = tempFolder();
  const folder = path.join(outer, 'ours');
  fs.mkdirSync(path.join(folder, 'Art'), { recursive: true });
  for (const file of ['ours/Art/New.PNG', 'other.png']) fs.writeFileSync(path.join(outer, file), picture(1, 1));
  fs.writeFileSync(path.join(folder, 'text.png'), 'hello');
  if (canLink) fs.symlinkSync(outer, path.join(folder, 'link'), 'junction');
  const read = (typed) => withLine(`"icon": "${typed}"`, folder);

  for (const typed of ['art\\new.png', '.\\\\Art\\\\New.PNG', ' Art/New.PNG '])
    expect(fs.readFileSync(read(typed).community.icon)).toEqual(picture(1, 1));
  for (const typed of [
    '../other.png',
    '..\\other.png',
    'C:\\other.png',
    '/other.png',
    ...(canLink ? ['link/other.png'] : []),
  ])
    expect(read(typed).errors).toMatchObject([{ code: 'artworkOutside' }]);
  expect(read('gone.png').warnings).toMatchObject([{ code: 'artworkMissing' }]);
  expect(read('text.png').warnings).toMatchObject([{ code: 'artworkType' }]);
});

test('a file that Notepad named .txt is found; one over 256 KiB, or none, is refused', () => {
  const folder = tempFolder();
  fs.writeFileSync(path.join(folder, 'Community.json.txt'), ' '.repeat(256 * 1024 + 1));
  for (const given of [folder, path.join(folder, 'community.json')])
    expect(readCommunity(given).errors).toEqual([{ code: 'tooLarge' }]);
  expect(readCommunity(path.join(folder, 'none.json')).errors).toEqual([{ code: 'unreadable', subject: 'ENOENT' }]);
});

test('any damage gives a community or a problem that has a message, never a crash', () => {
  const example = fs.readFileSync(fromRoot('examples/oakvale/community.json'));
  const spliced = fc
    .tuple(fc.nat(example.length), fc.nat(12), fc.oneof(fc.uint8Array(), fc.string(), fc.json()))
    .map(([at, cut, part]) => Buffer.concat([example.subarray(0, at), Buffer.from(part), example.subarray(at + cut)]));
  const keys = fc.constantFrom('id', 'name', 'icon', 'links', 'authServers', 'game', '__proto__');
  const misshapen = fc.dictionary(keys, fc.jsonValue()).map((value) => JSON.stringify(value));
  fc.assert(
    fc.property(fc.oneof(spliced, misshapen, fc.uint8Array()), (content) => {
      const { community, errors, warnings } = parse(content);
      expect(community === undefined).toBe(errors.length > 0);
      expect([...errors, ...warnings].filter(({ code }) => !english[`problem.${code}`])).toEqual([]);
    }),
    { numRuns: 3000 },
  );
});
