import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ownAppImage } from '../../../electron/updates/replace-program';
import { noteBuilds } from '../../../operator/site/installers';
import { failureIn, tempFolder } from '../../support/computer';
import { withDiskFault } from '../../support/disk-faults';
import { feedWorld } from '../../support/feed-world';
import { writeFiles } from '../../support/files';

async function offering(name, surroundings = {}) {
  const world = await feedWorld();
  const { publisher, computer } = world;
  writeFiles(publisher.folder, { [`release/${name}`]: 'new program' });
  await publisher.publish({}, { args: ['--installers=release'] });
  Object.assign(computer.surroundings, surroundings);
  const offered = async () => {
    await computer.start();
    await world.look();
    return computer.view.update?.version;
  };
  return { ...world, offered, install: () => computer.application.installUpdate() };
}

const DEB = 'ashgate-test-1.10.0-linux-x64.deb';

test('a .deb is fetched once and opened, stays on offer through later feeds, however often it is put off', async () => {
  const { publisher, computer, host, offered, install } = await offering(DEB);
  await publisher.publish({ name: 'Later' });
  for (let attempt = 0; attempt < 3; attempt++) {
    expect(await offered()).toBe('1.10.0');
    await install();
  }
  expect([path.basename(computer.handedOver[0]), await offered()]).toEqual([DEB, '1.10.0']);
  expect(host.requests.filter(({ path: name }) => name.endsWith('.deb'))).toHaveLength(1);
});

test('Windows runs the installer silently, and a new build that gives the old number is not updated again', async () => {
  const execPath = path.join(writeFiles(tempFolder(), { 'Uninstall Testvale.exe': '' }), 'app.exe');
  const { computer, offered, install } = await offering('ashgate-test-2.0.0-win-x64.exe', {
    platform: 'win32',
    execPath,
  });
  computer.builtAt = 1;
  await offered();
  await install();
  expect(computer.handedOver).toEqual([[expect.stringMatching(/win-x64\.exe$/), '/S', '--updated', '--force-run']]);
  expect(await offered()).toBe('2.0.0');
  computer.builtAt = 2;
  expect(await offered()).toBeUndefined();
});

test.skipIf(process.platform === 'win32')(
  'an AppImage is the old one or the new one wherever the swap is killed, and is swapped once',
  async () => {
    const APPIMAGE = path.join(tempFolder(), 'Oak.AppImage');
    const { computer, offered, install } = await offering('ashgate-test-2.0.0-linux-x86_64.AppImage', {
      env: { APPIMAGE },
    });
    await offered();
    for (let step = 0, wasCut = true; wasCut; step++) {
      fs.writeFileSync(APPIMAGE, 'old program');
      wasCut = await withDiskFault({ step, kind: 'kill' }, install);
      expect(fs.readFileSync(APPIMAGE, 'utf8')).toMatch(wasCut ? /^(old|new) program$/ : /^new program$/);
    }
    expect([fs.statSync(APPIMAGE).mode & 0o111, computer.handedOver.at(-1), await offered()]).toEqual([
      0o111,
      [APPIMAGE],
      undefined,
    ]);
    expect(
      ownAppImage({ platform: 'linux', execPath: '/usr/lib/app', env: { APPIMAGE, APPDIR: '/tmp/.mount_terminal' } }),
    ).toBeUndefined();
  },
);

test.each([
  'ashgate-test-0.9.0-linux-x64.deb',
  'ashgate-test-1.0.0-linux-x64.deb',
  'ashgate-test-1.0.0-beta.1-linux-x64.deb',
  'ashgate-test-2.0.0-linux-arm64.deb',
  'ashgate-test-test-build-2.0.0-linux-x64.deb',
  'ashgate-testvale-2.0.0-linux-x64.deb',
  'ashgate-test-2-2.0.0-linux-x64.deb',
  'ashgate-2.0.0-linux-x64.deb',
])('%s is never fetched', async (name) => {
  const { publisher, host, offered } = await offering(DEB);
  publisher.rewrite(({ installers }) => ({ installers: [{ ...installers[0], name }] }));
  expect([await offered(), host.requests.filter((request) => request.path.endsWith('.deb'))]).toEqual([undefined, []]);
});

test('the same version on a newer Electron is an update', async () => {
  const name = 'ashgate-test-1.0.0-linux-x64.deb';
  const { publisher, offered } = await offering(name);
  noteBuilds(path.join(publisher.folder, 'release'), [name], '45.10.0');
  await publisher.publish({}, { args: ['--installers=release'] });
  expect(await offered()).toBe('1.0.0');
});

test('an installer that is swapped on the host, or on the disk, is never run', async () => {
  const { computer, host, offered, install } = await offering(DEB);
  host.override('.deb', { status: 200, body: 'bad program' });
  expect([await offered(), computer.logged.at(-1)]).toEqual([undefined, expect.stringContaining('badDownload')]);
  host.override('.deb');
  await offered();
  writeFiles(computer.dataFolder, { [`feed/installer/${DEB}`]: 'bad program' });
  expect([(await failureIn(install())).code, computer.handedOver]).toEqual(['updateDamaged', []]);
  expect(await offered()).toBe('1.10.0');
});

test.each([() => ({ communityFormat: 2 }), () => ({ community: { shape: 'new' }, files: [], more: 1 })])(
  'a feed from a newer Ashgate leaves the community alone, and still brings the update',
  async (change) => {
    const { publisher, computer, offered } = await offering(DEB);
    await publisher.publish({ name: 'Newvale' });
    publisher.rewrite((feed) => ({ ...change(), installers: [{ unknown: 'kind' }, ...feed.installers] }));
    expect([await offered(), computer.view.community.name, computer.view.notices]).toEqual([
      '1.10.0',
      'Testvale',
      ['launcherOutdated'],
    ]);
  },
);
