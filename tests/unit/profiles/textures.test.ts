import { sign } from 'node:crypto';
import { expect, test } from 'vitest';
import { isAllowedTextureUrl, texturesOf } from '../../../electron/profiles/textures';
import { signingKeys } from '../../stand-ins/yggdrasil';

test.each([
  ['https://example.org/a', true],
  ['https://EXAMPLE.org:8443/a', true],
  ['https://a.cdn.example/a', true],
  ['http://textures.minecraft.net/a', true],
  ['https://sub.example.org/a', false],
  ['https://cdn.example/a', false],
  ['https://notexample.org/a', false],
  ['https://example.org@other.example/a', false],
  ['https://education.minecraft.net/a', false],
  ['file://example.org/a', false],
])('%s is a skin address: %s', (url, allowed) => {
  expect(isAllowedTextureUrl(url, ['example.org', '.cdn.example'])).toBe(allowed);
});

test('with a key, only textures signed for this profile are shown', () => {
  const id = 'a'.repeat(32);
  const url = 'https://example.org/skin';
  const publicKey = signingKeys().publicKey.export({ type: 'spki', format: 'pem' });
  const signed = (profileId) => {
    const value = btoa(JSON.stringify({ profileId, textures: { SKIN: { url } } }));
    return { name: 'textures', value, signature: sign('sha1', value, signingKeys().privateKey).toString('base64') };
  };
  const skinOf = (property, key) =>
    texturesOf({ id, name: 'A', properties: [property] }, { skinDomains: ['example.org'], publicKey: key }).skinUrl;

  expect(skinOf(signed(id), publicKey)).toBe(url);
  expect(skinOf(signed(id), publicKey.replaceAll('\n', ''))).toBe(url);
  expect(skinOf({ ...signed(id), signature: undefined }, undefined)).toBe(url);
  expect(skinOf({ ...signed(id), signature: undefined }, publicKey)).toBeUndefined();
  expect(skinOf({ ...signed(id), signature: signed('b'.repeat(32)).signature }, publicKey)).toBeUndefined();
  expect(skinOf(signed('b'.repeat(32)), publicKey)).toBeUndefined();
});
