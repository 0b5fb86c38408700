// Preloaded into the command under test: every host but loopback is unknown to it.
const dns = require('node:dns');

const unknown = () => Object.assign(new Error('no such host'), { code: 'ENOTFOUND' });
const { lookup } = dns;
dns.lookup = (host, ...rest) =>
  /^(localhost|127\.0\.0\.1)$/.test(host) ? lookup(host, ...rest) : process.nextTick(rest.at(-1), unknown());
dns.promises.Resolver.prototype.resolveSrv = () => Promise.reject(unknown());
