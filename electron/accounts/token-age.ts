import * as v from 'valibot';
import { lenient, parseJson } from '../../core/parse/json';
import type { Secret } from '../storage/records';

/** For a token that states its end but not its start. */
const ASSUMED_LIFETIME_MS = 24 * 60 * 60 * 1000;

const Time = v.pipe(
  v.number(),
  v.minValue(0),
  v.maxValue(Number.MAX_SAFE_INTEGER),
  v.transform((seconds) => seconds * 1000),
);
const Claims = v.object({ exp: Time, iat: lenient(Time), nbf: lenient(Time) });

export interface TokenAge {
  ageMs: number;
  lifetimeMs: number;
}

function claimsOf(token: string): v.InferOutput<typeof Claims> | undefined {
  const parts = token.split('.');
  return parts.length === 3 ? parseJson(Claims, Buffer.from(parts[1] ?? '', 'base64url').toString()) : undefined;
}

/**
 * Nothing for a token that states no lifetime. The player's clock may be wrong or may have jumped, so the age is the
 * greater of two readings: the time since the token arrived, and the time since it was issued by the server's clock.
 */
export function tokenAge(secret: Secret, now: number, serverNow = now): TokenAge | undefined {
  const { receivedAt, expiresAt } = secret;
  const claims = claimsOf(secret.accessToken);
  const end = claims?.exp ?? expiresAt;
  if (end === undefined) return undefined;
  const start = claims?.iat ?? claims?.nbf ?? receivedAt ?? end - ASSUMED_LIFETIME_MS;
  if (end <= start) return undefined;
  const ageMs = Math.max((claims ? serverNow : now) - start, now - (receivedAt ?? now));
  return { ageMs, lifetimeMs: end - start };
}
