import * as v from 'valibot';
import { parseWebUrl } from '../../shared/address';
import { lenient, parseJson } from '../parse/json';

const Link = lenient(
  v.pipe(
    v.string(),
    v.transform((url) => parseWebUrl(url)?.href),
  ),
);

const Document = v.object({
  meta: lenient(
    v.object({
      serverName: lenient(v.string()),
      implementationName: lenient(v.string()),
      links: lenient(v.object({ homepage: Link, register: Link })),
      'feature.non_email_login': lenient(v.boolean()),
      'feature.openid_configuration_url': Link,
    }),
  ),
  skinDomains: lenient(v.array(lenient(v.string()))),
  signaturePublickey: lenient(v.string()),
});

export interface Metadata {
  name?: string;
  implementation?: string;
  homepage?: string;
  registerUrl?: string;
  nonEmailLogin: boolean;
  openIdUrl?: string;
  skinDomains: string[];
  publicKey?: string;
}

/** Each of the three top-level keys is optional, but a document with none is some other JSON. */
export function parseMetadata(text: string | undefined): Metadata | undefined {
  const { meta, skinDomains, signaturePublickey } = parseJson(Document, text ?? '') ?? {};
  if (!meta && !skinDomains && !signaturePublickey) return undefined;
  return {
    name: meta?.serverName?.trim().slice(0, 100) || undefined,
    implementation: meta?.implementationName,
    homepage: meta?.links?.homepage,
    registerUrl: meta?.links?.register,
    nonEmailLogin: meta?.['feature.non_email_login'] ?? false,
    openIdUrl: meta?.['feature.openid_configuration_url'],
    skinDomains: skinDomains?.filter((domain) => domain !== undefined) ?? [],
    publicKey: signaturePublickey?.trim() || undefined,
  };
}
