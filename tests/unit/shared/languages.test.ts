import { expect, test } from 'vitest';
import { chooseLanguage, LANGUAGES, messagesFor } from '../../../shared/languages';
import { translator } from '../../../shared/translate';

const placeholders = (tag) =>
  Object.fromEntries(Object.entries(messagesFor(tag)).map(([key, text]) => [key, new Set(text.match(/\{\w+\}/g))]));

test.each(LANGUAGES.filter(({ tag }) => tag !== 'en'))('$tag has every message, with its placeholders', ({ tag }) => {
  expect(placeholders(tag)).toEqual(placeholders('en'));
});

test.each([
  [[undefined, 'zh_CN'], 'zh-CN'],
  [['fr', 'ZH-hans-cn', 'en'], 'zh-CN'],
  [['en_GB.UTF-8', 'zh-CN'], 'en'],
  [['fr', ''], 'en'],
])('%j chooses %s', (wishes, tag) => expect(chooseLanguage(wishes)).toBe(tag));

test('a value is never read as a placeholder', () => {
  expect(translator(messagesFor('en'))('header.switchTo', { name: '{server} $&', server: 'S' })).toBe(
    'Switch to {server} $& (S)',
  );
});
