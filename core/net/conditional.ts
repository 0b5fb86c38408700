import type { ReplyHead } from './http';

/** What a host said about a file, by which it can later say that nothing has changed. */
export interface Validators {
  etag?: string;
  modified?: string;
}

/** A date in the future would make an honest host answer "unchanged" until then. */
export function validatorsOf({ headers: { etag, 'last-modified': modified } }: ReplyHead): Validators {
  return { etag, modified: Date.parse(modified ?? '') <= Date.now() ? modified : undefined };
}

export function conditionsFor({ etag, modified }: Validators): Record<string, string> {
  return etag ? { 'if-none-match': etag } : modified ? { 'if-modified-since': modified } : {};
}
