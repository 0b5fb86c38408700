import { LANGUAGE_NAMES } from './language-names';
import english from './locales/en';
import type { Messages } from './translate';

const files = import.meta.glob<Messages>('./locales/*.ts', { eager: true, import: 'default' });
const catalogue = new Map(
  Object.entries(files).map(([file, messages]) => [file.replace(/^.*\/|\.ts$/g, ''), messages]),
);

export const LANGUAGES = Object.entries(LANGUAGE_NAMES).map(([tag, name]) => ({ tag, name }));

export function messagesFor(tag: string): Messages {
  return catalogue.get(tag) ?? english;
}

/** The first wish that we can meet. Wishes may be tags (`zh-Hans-CN`) or Java and POSIX locales (`zh_CN.UTF-8`). */
export function chooseLanguage(wishes: (string | undefined)[]): string {
  const tags = [...catalogue.keys()];
  const primary = (tag: string): string | undefined => tag.toLowerCase().split(/[-.]/)[0];
  for (const wish of wishes) {
    const wanted = wish?.trim().replaceAll('_', '-').toLowerCase() ?? '';
    const match =
      tags.find((tag) => tag.toLowerCase() === wanted) ?? tags.find((tag) => primary(tag) === primary(wanted));
    if (match) return match;
  }
  return 'en';
}
