import fs from 'node:fs';
import { expect, test } from 'vitest';
import { presetLanguage } from '../../../electron/play/launch/game-language';
import { chooseLanguage, LANGUAGES } from '../../../shared/languages';
import { loadLanguage } from '../../../shared/load-language';
import { formatDay } from '../../../shared/translate';
import { tempFolder } from '../../support/computer';
import { readFiles, writeFiles } from '../../support/files';

const messagesOf = async (tag) => (await import(`../../../shared/locales/${tag}.ts`)).default;
const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

test('every file of messages is a language on offer', () => {
  const files = fs.readdirSync(new URL('../../../shared/locales', import.meta.url));
  expect(files.sort()).toEqual(LANGUAGES.map(({ tag }) => `${tag}.ts`).sort());
});

test.each(LANGUAGES)('$tag has every message, with its placeholders and its own plural forms', async ({ tag }) => {
  const forms = new Intl.PluralRules(tag).resolvedOptions().pluralCategories;
  const shape = (messages, plural) =>
    Object.fromEntries(
      Object.entries(messages).map(([key, text]) => [
        key,
        typeof text === 'string'
          ? text && placeholders(text)
          : Object.fromEntries(plural(text).map(([form, one]) => [form, placeholders(one)])),
      ]),
    );
  expect(shape(await messagesOf(tag), Object.entries)).toEqual(
    shape(await messagesOf('en'), ({ other }) => forms.map((form) => [form, other])),
  );
});

test('plurals follow the language', async () => {
  const t = await loadLanguage('ru');
  expect([1, 2, 5, 21].map((count) => /мод\S*/.exec(t('mods.required', { count }))[0])).toEqual([
    'мод',
    'мода',
    'модов',
    'мод',
  ]);
});

test.each([
  [[undefined, 'zh_CN'], 'zh-CN'],
  [['fi', 'ZH-hans-hk', 'en'], 'zh-CN'],
  [['zh-HK'], 'zh-TW'],
  [['zh-Hant'], 'zh-TW'],
  [['pt_PT'], 'pt-BR'],
  [['es-419'], 'es'],
  [['de_AT@euro'], 'de'],
  [['en_GB.UTF-8', 'zh-CN'], 'en'],
  [['fi', ''], 'en'],
])('%j chooses %s', (wishes, tag) => expect(chooseLanguage(wishes)).toBe(tag));

test('a value is never read as a placeholder', async () => {
  expect((await loadLanguage('en'))('header.switchTo', { name: '{server} $&', server: 'S' })).toBe(
    'Switch to {server} $& (S)',
  );
});

test.each([
  [{}, '1.21.4', 'lang:pt_br\n'],
  [{}, '1.8.9', 'lang:pt_BR\n'],
  [{ 'options.txt': 'guiScale:3' }, '26.2', 'guiScale:3\nlang:pt_br\n'],
  [{ 'options.txt': 'lang:fi_fi\n' }, '1.21.4', 'lang:fi_fi\n'],
  [{ 'config/yosbr/options.txt': '' }, '1.21.4', undefined],
])('the game’s language, with %j in %s', async (files, version, expected) => {
  const folder = writeFiles(tempFolder(), files);
  await presetLanguage(folder, version, 'pt-BR');
  expect(readFiles(folder)['options.txt']).toBe(expected);
});

test.each(LANGUAGES)('$tag writes dates as Intl does', async ({ tag }) => {
  const t = await loadLanguage(tag);
  const days = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2027, month, 1 + month * 2)));
  const expected = days.map((day) =>
    day.toLocaleDateString(tag, { dateStyle: 'long', timeZone: 'UTC' }).replace(/\s/g, ' '),
  );
  expect(days.map((day) => formatDay(t, day.toISOString().slice(0, 10)))).toEqual(expected);
});
