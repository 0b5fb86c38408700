import { html } from '../stand-ins/http';
import { art } from '../stand-ins/users';
import { picture } from '../support/pictures';
import { expect, test } from './fixtures';

const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];

/** Blue, with a red face and no outer layer. */
const testSkin = (scale, height) =>
  picture(64 * scale, height * scale, (realX, realY) => {
    const [x, y] = [realX / scale, realY / scale];
    if (x >= 8 && x < 16 && y >= 8 && y < 16) return RED;
    const isOuter = y < 16 ? x >= 32 : y >= 32 && (y < 48 || x < 16 || x >= 48);
    return isOuter ? CLEAR : BLUE;
  });

/** The colours of the face and of the outer edge of the left arm, in the 2D picture. */
const samples = (app) =>
  app.page.locator('.stage canvas.picture').evaluate((canvas) =>
    [
      [268, 110],
      [362, 270],
    ].map(([x, y]) => [...canvas.getContext('2d').getImageData(x, y, 1, 1).data]),
  );

const upload = (app, buffer) =>
  app.page.getByLabel('Choose a PNG').setInputFiles({ name: 'skin.png', mimeType: 'image/png', buffer });

test('uploads and draws classic, slim, legacy and high-resolution skins, and shows them offline', async ({
  app,
  server,
}) => {
  await app.start();
  await app.signIn();
  for (const [skin, model, arm] of [
    [testSkin(1, 64), 'Classic', BLUE],
    [testSkin(1, 64), 'Slim', CLEAR],
    [testSkin(1, 32), 'Classic', BLUE],
    [testSkin(4, 64), 'Slim', CLEAR],
  ]) {
    await app.button('Change skin').click();
    await upload(app, skin);
    await app.page.getByRole('radio', { name: model }).click();
    await app.button('Upload').click();
    await expect.poll(() => samples(app)).toEqual([RED, arm]);
    expect(server.auth.users[0].profiles[0]).toMatchObject({ skin, slim: model === 'Slim' });
  }
  await server.stop();
  await app.restart();
  await expect.poll(() => samples(app)).toEqual([RED, CLEAR]);
});

test('refuses a wrong file before upload, and changes and resets the cape', async ({ app, server }) => {
  const [profile] = server.auth.users[0].profiles;
  await app.start();
  await app.signIn();
  await app.button('Change skin').click();
  await upload(app, picture(100, 100));
  await expect(app.alert('That picture is 100×100')).toBeVisible();
  await upload(app, art('mage').subarray(0, 200));
  await expect(app.alert('not a PNG')).toBeVisible();
  await expect(app.button('Upload')).toBeDisabled();

  await app.page.getByRole('radio', { name: 'Cape' }).click();
  await upload(app, picture(22, 17));
  await app.button('Upload').click();
  await expect.poll(() => profile.cape).toEqual(picture(22, 17));
  await app.button('Change skin').click();
  await app.button('Reset skin').click();
  await app.alert('forgets this picture').getByRole('button', { name: 'Reset skin' }).click();
  await app.status('no longer wear').waitFor();
  expect(profile.skin).toBeUndefined();
});

test('changes the arms without a file, and shows a dropped cape as one, from behind', async ({ app, server }) => {
  const [profile] = server.auth.users[0].profiles;
  await app.start();
  await app.signIn();
  await app.button('Change skin').click();
  await app.page.getByRole('radio', { name: 'Slim' }).click();
  await app.button('Upload').click();
  await expect.poll(() => profile.slim).toBe(true);
  await app.button('Upload').waitFor({ state: 'detached' });
  await app.drop('cape.png', art('cape'));
  await expect(app.page.getByRole('radio', { name: 'Cape' })).toBeChecked();
  await expect(app.page.getByRole('slider', { name: 'Preview' })).toHaveAttribute('aria-valuenow', '180');
});

test('turns in 3D by keyboard, and draws nothing while still', async ({ app }) => {
  await app.start();
  await app.signIn();
  const character = app.page.getByRole('slider');
  await character.focus();
  await expect(character.locator('canvas.model')).toBeVisible();
  await app.page.evaluate(() => {
    const { drawElements } = WebGL2RenderingContext.prototype;
    window.draws = 0;
    WebGL2RenderingContext.prototype.drawElements = function (...input) {
      window.draws++;
      drawElements.apply(this, input);
    };
  });
  const drawsOverFrames = () =>
    app.page.evaluate(async () => {
      window.draws = 0;
      for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
      return window.draws;
    });
  await character.press('ArrowRight');
  await expect.poll(() => app.page.evaluate(() => window.draws)).toBeGreaterThan(0);
  await expect.poll(drawsOverFrames).toBe(0);
});

test('keeps the picture without WebGL, and shows the default skin when the host sends HTML', async ({
  app,
  server,
}) => {
  server.override(server.site.textureUrl(art('ranger'), ''), html(200));
  await app.start();
  await app.page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      window.askedForWebgl ||= kind.includes('webgl');
      return kind === '2d' ? getContext.call(this, kind, options) : null;
    };
  });
  await app.signIn();
  await app.page.getByRole('slider').press('ArrowRight');
  await expect.poll(() => app.page.evaluate(() => window.askedForWebgl)).toBe(true);
  await expect
    .poll(() => Object.values(app.config.looks ?? {}))
    .toEqual([expect.not.objectContaining({ skin: expect.anything() })]);
  await expect.poll(async () => (await samples(app))[0][3]).toBe(255);
  await expect(app.page.locator('canvas.picture')).toBeVisible();
});
