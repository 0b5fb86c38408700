import { expect, test } from 'vitest';
import { DIALECTS } from '../../stand-ins/dialects';
import { html } from '../../stand-ins/http';
import { art } from '../../stand-ins/users';
import { startYggdrasil } from '../../stand-ins/yggdrasil';
import { Computer, failureIn, running } from '../../support/computer';

const { signal } = new AbortController();
const shownAs = (name) => `data:image/png;base64,${art(name).toString('base64')}`;

async function setUp(skinDomains = ['127.0.0.1']) {
  const server = await running(startYggdrasil(DIALECTS.blessingSkin));
  server.site.skinDomains = skinDomains;
  const computer = await new Computer([server]).start();
  await computer.signIn(server);
  const { wardrobe } = await computer.application.profiles();
  const update = async () => wardrobe.update(await computer.services.accounts.verifiedSignIn());
  await update();
  return {
    server,
    update,
    upload: (name, slim = false) => failureIn(wardrobe.upload({ kind: 'skin', png: art(name), slim }, signal)),
    shown: () => computer.services.textures.dataUrl(computer.active.look.skin),
    uuid: computer.active.uuid,
  };
}

test('the same picture with other arms, which the site ignores, is not reported as done', async () => {
  expect((await (await setUp()).upload('ranger', true)).code).toBe('armsKept');
});

test('an upload shows though the next look-up is refused', async () => {
  const { server, upload, shown, uuid } = await setUp();
  server.override(`/profile/${uuid}`, { status: 429 });
  expect([(await upload('mage', true)).code, await shown()]).toEqual(['no failure', shownAs('mage')]);
});

test('a web page in place of the skin leaves the last good one', async () => {
  const { server, update, shown } = await setUp();
  for (const path of server.site.textures.keys()) server.override(path, html(200));
  await update();
  expect(await shown()).toBe(shownAs('ranger'));
});

test('a skin on a host that the server does not list is explained', async () => {
  const { upload } = await setUp(['other.example']);
  expect(await upload('mage')).toEqual({ code: 'skinHostUnlisted', host: '127.0.0.1' });
});

test.each([
  [html(413), 'uploadTooLarge'],
  [{ status: 403 }, 'uploadForbidden'],
])('an upload that gets %j fails as %s', async (reply, code) => {
  const { server, upload } = await setUp();
  server.override('/skin', reply);
  expect((await upload('mage')).code).toBe(code);
});
