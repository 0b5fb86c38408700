// What releases have stored. A change that fails here needs a migration, never an edit to these values.
import { expect, test } from 'vitest';
import { accountId, AccountList } from '../../../electron/accounts/account-list';
import { systemName } from '../../../core/community/schema';
import { Computer } from '../../support/computer';

const root = 'https://skin.example/api/yggdrasil';
const password = {
  id: '6aba24a9e3fe20706526f2c0',
  provider: 'yggdrasil',
  root,
  layout: 'injector',
  uuid: '5f3c9a1e7b2d4c68a90e1d47c3b8f265',
  name: 'Rowan',
  loginName: 'one@example.com',
  clientToken: 'client',
  preferredLanguage: 'zh_CN',
  entry: 'bd47413b-6aba24a9e3fe20706526f2c0',
  lastUsed: 2,
};
const official = {
  id: 'official',
  provider: 'microsoft',
  root: 'https://api.minecraftservices.com',
  layout: 'flat',
  uuid: '7d2c5e8f1a3b4c6d9e0f1a2b3c4d5e6f',
  name: 'Sorrel',
  loginName: '',
  entry: 'bd47413b-official',
  lastUsed: 1,
};
const CONFIG_1 = {
  format: 1,
  clientToken: 'client',
  accounts: [password, official],
  activeAccountId: password.id,
  entriesToDelete: [],
  servers: [
    { address: 'https://skin.example', root, layout: 'injector', metadata: '{"meta":{}}', addedByPlayer: true },
  ],
  chosenServer: 'https://skin.example',
  preferences: { language: 'en', memoryMb: 3000, javaPath: '/opt/java/bin/java', gameVersion: '1.8.9' },
  looks: {
    official: { skin: 'aa', cape: 'bb', slim: true, uploadable: ['skin'], ownedCapes: [{ id: 'c', name: 'C' }] },
  },
  window: { x: 1, y: 2, width: 900, height: 600, maximized: false },
};
const SECRETS_1 = [
  { accessToken: 'short', clientToken: 'client', userProperties: [{ name: 'a', value: 'b' }] },
  { accessToken: 'x'.repeat(4000), refreshToken: 'r', clientId: 'app', openIdUrl: 'https://id.example', expiresAt: 9 },
];
const long = JSON.stringify({ format: 1, account: official, secret: SECRETS_1[1] });
const KEYCHAIN_1 = {
  [password.entry]: JSON.stringify({ format: 1, account: password, secret: SECRETS_1[0] }),
  [official.entry]: '{"format":1,"slot":"b","parts":2}',
  [`${official.entry}/b0`]: long.slice(0, 2560),
  [`${official.entry}/b1`]: long.slice(2560),
};

test('format 1 opens whole', async () => {
  const computer = new Computer([]);
  computer.settingsFile.text = JSON.stringify(CONFIG_1);
  computer.keychain.entries = new Map(Object.entries(KEYCHAIN_1));
  const { settings, vault } = (await computer.start()).services;
  expect(settings.data).toEqual(CONFIG_1);
  expect([(await vault.read(password.entry)).secret, (await vault.read(official.entry)).secret]).toEqual(SECRETS_1);
});

test('accounts, keychain entries and folders keep their names', () => {
  expect(accountId(root, password.uuid)).toBe(password.id);
  expect(new AccountList({ data: { accounts: [] } }, undefined, '/data').entryFor(password.id)).toBe(password.entry);
  expect(['oakvale', 'ashgate'].map((id) => systemName({ id }))).toEqual(['ashgate-oakvale', 'ashgate']);
});
