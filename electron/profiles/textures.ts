import { createPublicKey, verify } from 'node:crypto';
import * as v from 'valibot';
import { parseWebUrl } from '../../shared/address';
import { lenient, parseJson, Uuid } from '../../core/parse/json';
import { Profile } from './profile';
import type { PlayerProfile } from './profile-service';

const Property = v.object({ name: v.string(), value: v.string(), signature: lenient(v.string()) });
type Property = v.InferOutput<typeof Property>;

export const FullProfile = v.object({ ...Profile.entries, properties: lenient(v.array(lenient(Property))) });
export type FullProfile = v.InferOutput<typeof FullProfile>;

const Texture = lenient(v.object({ url: v.string(), metadata: lenient(v.object({ model: lenient(v.string()) })) }));
const Payload = v.object({ profileId: lenient(Uuid), textures: v.object({ SKIN: Texture, CAPE: Texture }) });

const ALWAYS_ALLOWED = ['.minecraft.net', '.mojang.com'];
const NEVER_ALLOWED = ['education.minecraft.net', 'bugs.mojang.com', 'feedback.minecraft.net'];

export function propertyOf(profile: FullProfile, name: string): Property | undefined {
  return profile.properties?.find((property) => property?.name === name);
}

/** The game's own rule, so that a skin shows here exactly when it shows there. */
export function isAllowedTextureUrl(url: string, skinDomains: string[]): boolean {
  const host = parseWebUrl(url)?.hostname;
  if (!host || NEVER_ALLOWED.includes(host)) return false;
  return [...ALWAYS_ALLOWED, ...skinDomains].some((rule) =>
    rule.startsWith('.') ? host.endsWith(rule) : host === rule,
  );
}

/** `publicKey` is PEM, with or without its line breaks, or bare Base64. */
export function isSignedBy({ value, signature }: Property, publicKey: string): boolean {
  try {
    const der = Buffer.from(publicKey.replace(/-----[^-]+-----|\s/g, ''), 'base64');
    const key = createPublicKey({ key: der, format: 'der', type: 'spki' });
    return verify('sha1', Buffer.from(value), key, Buffer.from(signature ?? '', 'base64'));
  } catch {
    return false;
  }
}

/** The textures that can be trusted. What fails a check is left out, and `fault` says why. */
export function texturesOf(
  profile: FullProfile,
  { skinDomains, publicKey }: { skinDomains: string[]; publicKey?: string },
  host = '',
): Pick<PlayerProfile, 'skinUrl' | 'capeUrl' | 'slim' | 'fault'> {
  const property = propertyOf(profile, 'textures');
  if (property && publicKey && !isSignedBy(property, publicKey))
    return { slim: false, fault: { code: 'badSignature', host } };
  const payload = property && parseJson(Payload, Buffer.from(property.value, 'base64').toString());
  if (!payload || (payload.profileId ?? profile.id) !== profile.id) return { slim: false };

  const { SKIN, CAPE } = payload.textures;
  const allowed = (url?: string): string | undefined =>
    url && isAllowedTextureUrl(url, skinDomains) ? url : undefined;
  const unlisted = parseWebUrl([SKIN, CAPE].find((texture) => texture && !allowed(texture.url))?.url ?? '');
  const fault = unlisted && ({ code: 'skinHostUnlisted', host: unlisted.hostname } as const);
  return { skinUrl: allowed(SKIN?.url), capeUrl: allowed(CAPE?.url), slim: SKIN?.metadata?.model === 'slim', fault };
}
