import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatGameAddress, isInsecure, parseGameAddress, parseServerAddress } from '../../../shared/address';

test.each([
  'skin.example.org/api/yggdrasil',
  'HTTPS://Skin.Example.org/api/yggdrasil/',
  '  https://skin.example.org:443/api/yggdrasil//\t',
  'https：//skin。example。org／api／yggdrasil',
  '\u200bhttps://skin.example.org./api/yggdrasil?from=chat#top',
  'authlib-injector:yggdrasil-server:https%3A%2F%2Fskin.example.org%2Fapi%2Fyggdrasil',
])('%j is the same server', (typed) => {
  expect(parseServerAddress(typed)).toBe('https://skin.example.org/api/yggdrasil');
});

test.each(['', 'two words', 'javascript:alert(1)', 'ftp://a.example', 'https//a.example', 'https://me:pw@a.example'])(
  '%j is no address',
  (typed) => expect(parseServerAddress(typed)).toBeUndefined(),
);

const typedText = fc.oneof(fc.string({ unit: 'binary' }), fc.webUrl({ withQueryParameters: true }), fc.domain());

test('any text gives nothing, or a web address that reads as itself', () => {
  fc.assert(
    fc.property(typedText, (typed) => {
      const root = parseServerAddress(typed);
      expect(root && parseServerAddress(root)).toBe(root);
      expect(root ?? 'https://').toMatch(/^https?:\/\//);
    }),
    { numRuns: 1000 },
  );
});

test('only plain HTTP beyond loopback is insecure', () => {
  const urls = ['http://127.0.0.1:1', 'http://localhost', 'http://[::1]', 'https://a.example'];
  const insecure = ['http://192.168.1.2', 'http://127.0.0.1.example'];
  expect([...urls, ...insecure].filter(isInsecure)).toEqual(insecure);
});

test.each([
  [' Play.Example.org ', 'play.example.org'],
  ['play。example。org：25566', 'play.example.org:25566'],
  ['[::1]:25565', '[::1]:25565'],
  ['--demo', undefined],
  ['a.example:70000', undefined],
  ['192.168.1', undefined],
])('the game server %j is %s', (typed, expected) => {
  const address = parseGameAddress(typed);
  expect(address && formatGameAddress(address)).toBe(expected);
});
