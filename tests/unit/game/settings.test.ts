import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { failureIn } from '../../support/computer';
import { readFiles, writeFiles } from '../../support/files';
import { player } from '../../support/player';

const PROXY = { mode: 'manual', address: '127.0.0.1:1', user: 'me', password: 'proxy-secret' };

describe.runIf(process.platform !== 'win32')('settings', () => {
  test('with a program that is no Java, or one too old, are refused whole', async () => {
    const { computer, send, desk } = await player({ version: '1.21.4' });
    const programs = { javac: 'echo javac 21', true: '', 'old/java': 'echo \'openjdk version "1.8.0_432"\' >&2' };
    const codes = [];
    for (const [name, script] of Object.entries(programs)) {
      const javaPath = path.join(writeFiles(desk, { [name]: `#!/bin/sh\n${script}` }), name);
      fs.chmodSync(javaPath, 0o755);
      codes.push((await failureIn(send('setPreferences', { javaPath, memoryMb: 1024, proxy: PROXY }))).code);
    }
    codes.push(
      (await failureIn(send('setPreferences', { memoryMb: 1024, proxy: { ...PROXY, address: 'two words' } }))).code,
    );
    expect([codes, computer.view.proxy.mode, computer.view.preferences.memoryMb]).toEqual([
      ['badJava', 'badJava', 'javaTooOld', 'badProxy'],
      'system',
      undefined,
    ]);
  });

  test('ask for the proxy’s password again when only its address changes', async () => {
    const { computer, send } = await player();
    await send('setPreferences', { proxy: PROXY });
    expect(
      (await failureIn(send('setPreferences', { proxy: { ...PROXY, address: '127.0.0.1:2', password: '' } }))).code,
    ).toBe('proxyPasswordAgain');
    expect([...computer.keychain.entries.values()]).toContain('proxy-secret');
  });

  test('carry a new language into the game, unless the player chose one there', async () => {
    const { send, play, folder } = await player();
    const playIn = async (language) => (
      await send('setPreferences', { language }),
      await play(),
      readFiles(folder)['options.txt']
    );
    expect([await playIn('de'), await playIn('en')]).toEqual(['lang:de_de\n', 'lang:en_us\n']);
    writeFiles(folder, { 'options.txt': 'lang:fi_fi\n' });
    expect(await playIn('fr')).toBe('lang:fi_fi\n');
  });
});
