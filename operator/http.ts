import { systemClock } from '../core/async/clock';
import { Http } from '../core/net/http';
import { nodeTransport } from '../core/net/transport';
import manifest from '../package.json';

/** Modrinth asks every program to name itself. */
export const http = new Http(
  (request) =>
    nodeTransport({ ...request, headers: { 'user-agent': `Ashgate/${manifest.version}`, ...request.headers } }),
  systemClock,
);
