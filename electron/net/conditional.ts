import type { ReplyHead } from './http';

/** What a host said about a file, by which it can later say that nothing has changed. */
export interface Validators {
  etag?: string;
  modified?: string;
}

export const validatorsOf = ({ headers }: ReplyHead): Validators => ({
  etag: headers.etag,
  modified: headers['last-modified'],
});

export function conditionsFor({ etag, modified }: Validators): Record<string, string> {
  return etag ? { 'if-none-match': etag } : modified ? { 'if-modified-since': modified } : {};
}
