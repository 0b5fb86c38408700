import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkMods } from '../../../core/mods/check-mods';
import { fabricAdmits } from '../../../core/mods/fabric-range';
import { compareMaven, mavenAdmits } from '../../../core/mods/maven-range';
import { MAX_DEPTH, readJar } from '../../../core/mods/read-jar';
import { tempFolder } from '../../support/computer';
import { writeFiles } from '../../support/files';
import { gathered } from '../../support/gathered';
import { fabricJar, forgeJar } from '../../support/jars';
import { zipOf } from '../../support/zip';

const FABRIC = { game: '1.20.1', loader: { id: 'fabric', version: '0.16.10' }, side: 'client' };
const QUILT = { ...FABRIC, loader: { id: 'quilt', version: '0.28.1' } };
const FORGE = { ...FABRIC, loader: { id: 'forge', version: '47.4.0' } };
const NEOFORGE = { ...FABRIC, game: '1.21.1', loader: { id: 'neoforge', version: '21.1.90' } };
const needing = (depends, id = 'a') => fabricJar(id, { depends });
const carrying = (id, inner) => fabricJar(id, { jars: [{ file: 'in.jar' }] }, { 'in.jar': inner });
const neo = (id, dependencies) => forgeJar(id, dependencies, { file: 'neoforge.mods.toml' });

async function verdict(platform, files, overrides?) {
  const jars = await Promise.all(
    files.map(async (bytes, at) => ({ path: `mods/${at}.jar`, facts: await readJar(bytes) })),
  );
  return checkMods(jars, platform, overrides)
    .map(({ kind, isCertain }) => (isCertain ? kind : `${kind}?`))
    .join();
}

test.each([
  ['a missing library', FABRIC, [needing({ lib: '*' })], 'missing'],
  ['a library that is too old', FABRIC, [needing({ lib: '>=2' }), fabricJar('lib')], 'wrongVersion'],
  ['another game version', FABRIC, [needing({ minecraft: '~1.21' })], 'otherGame'],
  ['a newer Java', FABRIC, [needing({ java: '>=21' })], 'java'],
  ['that Java, chosen', { ...FABRIC, java: 21 }, [needing({ java: '>=21' })], ''],
  ['mods that break each other', FABRIC, [fabricJar('a', { breaks: { b: '<2' } }), fabricJar('b')], 'breaks'],
  ['two copies', FABRIC, [fabricJar('a'), fabricJar('a', { version: '2.0.0' })], 'duplicate?'],
  ['two copies on Quilt', QUILT, [fabricJar('a'), fabricJar('a', { version: '2.0.0' })], 'duplicate'],
  ['another loader’s mod', FABRIC, [forgeJar('a')], 'otherLoader?'],
  ['a library inside another jar', FABRIC, [needing({ lib: '1.x' }), carrying('b', fabricJar('lib'))], ''],
  ['a library under another name', FABRIC, [needing({ lib: '*' }), fabricJar('b', { provides: ['lib'] })], ''],
  ['an unneeded inner mod that cannot load', FABRIC, [carrying('a', needing({ gone: '*' }, 'in'))], ''],
  ['a needed one', FABRIC, [needing({ in: '*' }), carrying('b', needing({ gone: '*' }, 'in'))], 'missing'],
  ['a mod that an inner copy stands in for', FABRIC, [needing({ gone: '*' }), carrying('b', fabricJar('a'))], ''],
  ['a mod that another provides', FABRIC, [needing({ gone: '*' }), fabricJar('b', { provides: ['a'] })], ''],
  ['the loader’s own library, by its old id', FABRIC, [needing({ com_github_llamalad7_mixinextras: '*' })], ''],
  ['needs without a schema', FABRIC, [fabricJar('a', { schemaVersion: undefined, depends: { gone: '*' } })], ''],
  ['a server’s mod', FABRIC, [fabricJar('a', { environment: 'server', depends: { gone: '*' } })], ''],
  ['any of several ranges', FABRIC, [needing({ minecraft: ['1.19.4', '1.20.x'] })], ''],
  ['Fabric’s mod on Quilt', QUILT, [needing({ fabricloader: '>=0.15' })], ''],
  ['a missing library on Forge', FORGE, [forgeJar('a', [['lib', '[1,)']])], 'missing'],
  ['a bare version, which Forge takes as advice', FORGE, [forgeJar('a', [['minecraft', '1.19.2']])], ''],
  ['an absent optional one', FORGE, [forgeJar('a', [['lib', '[2,)', { mandatory: false }]])], ''],
  [
    'a present optional one, too old',
    FORGE,
    [forgeJar('a', [['lib', '[2,)', { mandatory: false }]]), forgeJar('lib')],
    'wrongVersion',
  ],
  ['the server side’s need', FORGE, [forgeJar('a', [['lib', '[1,)', { mandatory: true, side: 'SERVER' }]])], ''],
  ['a neighbouring game version', NEOFORGE, [neo('a', [['minecraft', '[1.21,1.21.1)', { type: 'required' }]])], ''],
  ['an incompatible mod', NEOFORGE, [neo('a', [['b', '[0,)', { type: 'incompatible' }]]), neo('b', [])], 'breaks'],
  ['a need that a bridge may meet', FORGE, [forgeJar('a', [['lib', '[1,)']]), forgeJar('connectormod')], 'missing?'],
  ['a jar that is no zip', FABRIC, [Buffer.from('no')], 'notAJar'],
])('%s', async (_, platform, jars, expected) => expect(await verdict(platform, jars)).toBe(expected));

test('a file that Fabric does not open is no fault', async () => {
  const facts = await readJar(Buffer.from('no'));
  const jars = ['mods/._a.jar', 'mods/a.JAR', 'mods/1.20.1/a.jar'].map((path) => ({ path, facts }));
  expect(checkMods(jars, FABRIC)).toEqual([]);
});

test('a mod that the pack’s overrides name is left to the loader', async () =>
  expect(
    await verdict(FABRIC, [needing({ gone: '*' }, 'moda')], '{"overrides":{"moda":{"-depends":{"gone":""}}}}'),
  ).toBe(''));

test.each([
  ['>=1.2 <2', '1.10.0', true],
  ['~1.20', '1.21', false],
  ['^0.5.0', '0.6.0', true],
  ['1.20.x', '1.20.4', true],
  ['>=1.0.0', '1.0.0-beta.1', false],
  ['>=1.20-', '1.20-rc.1', true],
  ['1.0.0', '1.0.0+build.7', true],
  ['>=1.2.3.4', '1.2.3.10', true],
  ['<1.0-beta', '1.0-RC1', true],
  ['>=1.0-beta.2', '1.0-beta.10', true],
  ['>=1.0-beta2', '1.0-beta10', false],
  ['>=1.0-1.20.1', '1.0-1.20-fabric', true],
  ['<2', '1.0.20240101120000', undefined],
])('Fabric: %s admits %s: %s', (range, version, expected) => expect(fabricAdmits(range, version)).toBe(expected));

test.each([
  ['[1.20.1,1.21)', '1.20.4', true],
  ['[1.20.1,1.21)', '1.21', false],
  ['[1.20]', '1.20.0', true],
  ['(,1],[2,)', '1.5', false],
  ['[1.0,)', '1.0-beta', false],
  ['[2.9,)', '2.10', true],
  ['[0.6.2,)', '0.6.2b', true],
  ['[0.6.2,)', '0.6.2b1', false],
])('Maven: %s admits %s: %s', (range, version, expected) => expect(mavenAdmits(range, version)).toBe(expected));

test('both kinds of range agree with plain numbers', () => {
  const version = fc.array(fc.nat(12), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(version, version, (a, b) => {
      const order = Math.sign(a.map((part, at) => part - b[at]).find(Boolean) ?? 0);
      const [one, other] = [a.join('.'), b.join('.')];
      expect([
        Math.sign(compareMaven(one, other)) || 0,
        mavenAdmits(`[${other},)`, one),
        fabricAdmits(`>=${other}`, one),
      ]).toEqual([order, order >= 0, order >= 0]);
    }),
  );
});

test('the reader takes mcmod.info and a manifest’s version, and stops at its depth', async () => {
  const old = await readJar(zipOf({ 'mcmod.info': [{ modid: 'old', name: '§aOld', version: '1' }] }));
  const files = { 'META-INF/MANIFEST.MF': 'Implementation-Version: 4.5\r\n' };
  const modern = await readJar(forgeJar('a', [], { version: '${file.jarVersion}', files }));
  expect([old.mods[0].name, modern.mods[0].version]).toEqual(['Old', '4.5']);
  const deep = await readJar(
    Array.from({ length: 9 }).reduce((inner, _, at) => carrying(`m${at}`, inner), fabricJar('core')),
  );
  expect([deep.mods.length, deep.isOpaque]).toEqual([MAX_DEPTH + 1, true]);
});

test('a pack is checked with each optional mod on, and a finding names the mod, its file and the cure', async () => {
  const pack = writeFiles(tempFolder(), {
    'mods/map.jar': fabricJar('map', { name: 'Mini Map', depends: { lib: '*', java: '>=21' } }),
    'mods/lib.jar': fabricJar('lib'),
  });
  const game = { pack, version: '1.20.1', fabric: '0.16.10' };
  expect((await gathered({ ...game, optional: ['map', 'lib'] })).errors).toEqual([
    expect.stringMatching(/^With the optional mods\/map.jar on, Mini Map.*Java.*Add "java": 21/),
  ]);
  expect((await gathered({ ...game, java: 21, optional: ['lib'] })).errors).toEqual([
    expect.stringMatching(/Mini Map.*mods\/map.jar.*Add lib/),
  ]);
});
