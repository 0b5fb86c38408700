import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import yggdrasil from 'yggdrasil';
import { PASSWORD } from '../../stand-ins/users';
import { tempFolder } from '../../support/computer';
import { filesHolding } from '../../support/files';

async function startDemo(folder) {
  const script = path.join(import.meta.dirname, '../../stand-ins/demo.ts');
  const demo = fork(script, [folder], { execArgv: ['--import', 'tsx'], silent: true });
  onTestFinished(() => void demo.kill());
  await once(demo, 'message');
  const [{ url }] = JSON.parse(fs.readFileSync(path.join(folder, 'community.json'), 'utf8')).authServers;
  return { url, stop: () => (demo.kill(), once(demo, 'exit')) };
}

test('the demo server satisfies an independent client, and keeps its address and tokens', async () => {
  const folder = tempFolder();
  const first = await startDemo(folder);
  const client = yggdrasil({ host: `${first.url}/authserver` });
  const signIn = (user, pass = PASSWORD) => client.auth({ user, pass, token: 'client-token' });

  await expect(signIn('one@example.com', 'wrong')).rejects.toThrow('Invalid username or password');
  expect((await signIn('two@example.com')).availableProfiles).toHaveLength(2);
  expect((await signIn('none@example.com')).availableProfiles).toEqual([]);
  const { accessToken, selectedProfile } = await signIn('one@example.com');
  expect(selectedProfile.name).toBe('Rowan');

  await first.stop();
  expect(filesHolding(folder, [accessToken])).toEqual([]);
  expect((await startDemo(folder)).url).toBe(first.url);
  await client.validate(accessToken);

  const renewed = (await client.refresh(accessToken, 'client-token')).accessToken;
  await expect(client.validate(accessToken)).rejects.toThrow('Invalid token');
  await client.invalidate(renewed, 'client-token');
  await expect(client.validate(renewed)).rejects.toThrow('Invalid token');

  const last = await signIn('one@example.com');
  await client.signout('one@example.com', PASSWORD);
  await expect(client.validate(last.accessToken)).rejects.toThrow('Invalid token');
});
