import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseProxyAddress } from '../../../core/net/proxy';

test.each([
  [' Proxy.Example:8080 ', { address: 'http://proxy.example:8080' }],
  ['SOCKS5://[::1]:1080/', { address: 'socks5://[::1]:1080', isSocks: true, host: '::1' }],
  ['http://me:p%40ss@w@10.0.0.1:3128', { address: 'http://10.0.0.1:3128', user: 'me', password: 'p@ss@w' }],
])('%s is a proxy', (typed, expected) => expect(parseProxyAddress(typed)).toMatchObject(expected));

test('whatever is typed, the address that is saved holds a host and a port alone', () => {
  const pieces = fc.array(fc.constantFrom('http://', 'ftp://', 'a', ':', '80', '@', ';', ' ', '=', '/', ','), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(
      pieces,
      (parts) =>
        void expect(parseProxyAddress(parts.join(''))?.address ?? 'http://a:1').toMatch(/^http:\/\/[\w.]+:\d+$/),
    ),
    { numRuns: 3000 },
  );
});
