import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Vault } from '../../../electron/storage/vault';
import { never } from '../../stand-ins/http';
import { failureIn } from '../../support/computer';
import { FakeClock, FakeKeychain } from '../../support/fakes';

const account = {
  id: 'id',
  provider: 'yggdrasil',
  root: 'https://skin.example',
  layout: 'injector',
  uuid: 'a'.repeat(32),
  name: '玩家',
  loginName: 'a@example.com',
  entry: 'entry',
  lastUsed: 1,
};
const signIn = (accessToken) => ({ account, secret: { accessToken } });
const vaultOn = (keychain, clock = new FakeClock()) => new Vault(keychain, clock, () => {});
const tokens = fc
  .tuple(fc.string({ unit: 'binary', minLength: 1 }), fc.integer({ min: 1, max: 600 }))
  .map(([text, times]) => text.repeat(times));

test('any token is read back within the entry limit, and deleted without a trace', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(tokens, { minLength: 1, maxLength: 3 }), async (history) => {
      const keychain = new FakeKeychain();
      for (const token of history) await vaultOn(keychain).write('entry', signIn(token));
      expect(await vaultOn(keychain).read('entry')).toEqual(signIn(history.at(-1)));
      await vaultOn(keychain).delete('entry', () => false);
      expect([...keychain.entries]).toEqual([]);
    }),
  );
});

test('a crash at any point of a write leaves the old token or the new one', async () => {
  await fc.assert(
    fc.asyncProperty(tokens, tokens, fc.nat(12), async (older, newer, changesLeft) => {
      const keychain = new FakeKeychain();
      await vaultOn(keychain).write('entry', signIn(older));
      const dying = Object.create(keychain);
      for (const call of ['set', 'delete'])
        dying[call] = (...input) => (changesLeft-- > 0 ? keychain[call](...input) : Promise.reject(new Error()));
      await failureIn(vaultOn(dying).write('entry', signIn(newer)));
      expect([older, newer]).toContain((await vaultOn(keychain).read('entry')).secret.accessToken);
    }),
  );
});

test.each(['locked', 'broken'])('a %s keychain is not an empty one', async (mode) => {
  const keychain = Object.assign(new FakeKeychain(), { mode });
  expect((await failureIn(vaultOn(keychain).read('entry'))).code).toBe('keychainUnavailable');
});

test('a keychain that is unlocked in the middle of a read gives its entry', async () => {
  const keychain = new FakeKeychain();
  await vaultOn(keychain).write('entry', signIn('token'));
  vi.spyOn(keychain, 'get').mockResolvedValueOnce(null);
  expect(await vaultOn(keychain).read('entry')).toEqual(signIn('token'));
});

test('a keychain that never answers fails after five seconds', async () => {
  const clock = new FakeClock();
  const failure = failureIn(vaultOn({ get: never }, clock).write('entry', signIn('token')));
  await clock.advance(5000);
  expect((await failure).code).toBe('keychainUnavailable');
});

test('an entry from a newer version is neither overwritten nor deleted', async () => {
  const keychain = new FakeKeychain();
  keychain.entries.set('entry', '{"format":2}');
  const vault = vaultOn(keychain);
  for (const call of [() => vault.write('entry', signIn('token')), () => vault.delete('entry', () => false)])
    expect((await failureIn(call())).code).toBe('newerData');
  expect([...keychain.entries]).toEqual([['entry', '{"format":2}']]);
});
