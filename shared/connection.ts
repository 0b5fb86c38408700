import type { Connection } from './view';

export type WayOut = 'tryAgain' | 'signInAgain';

/**
 * What the screen offers. No failure tells an outage from a server that will choke on this one token for good, so
 * signing in again is offered beside every one. It is only an offer, and costs the saved token nothing.
 */
export function waysOutOf(connection: Connection): WayOut[] {
  if (connection.state === 'needsSignIn') return ['signInAgain'];
  if (!('failure' in connection)) return [];
  return connection.failure.code === 'serverBusy' ? ['signInAgain'] : ['tryAgain', 'signInAgain'];
}

/** The server is there and failed at this check, so it may well answer another question. */
export function isServerFault(connection: Connection): boolean {
  return connection.state === 'offline' && connection.failure.code === 'serverError';
}
