/** Each language by its tag, with its own name and the game's code for it. Its messages are the file of that tag in ./locales. */
export const LANGUAGES = [
  { tag: 'de', name: 'Deutsch', game: 'de_DE' },
  { tag: 'en', name: 'English', game: 'en_US' },
  { tag: 'es', name: 'Español', game: 'es_ES' },
  { tag: 'fr', name: 'Français', game: 'fr_FR' },
  { tag: 'pl', name: 'Polski', game: 'pl_PL' },
  { tag: 'pt-BR', name: 'Português (Brasil)', game: 'pt_BR' },
  { tag: 'ru', name: 'Русский', game: 'ru_RU' },
  { tag: 'ja', name: '日本語', game: 'ja_JP' },
  { tag: 'zh-CN', name: '简体中文', game: 'zh_CN' },
  { tag: 'zh-TW', name: '繁體中文', game: 'zh_TW' },
  { tag: 'ko', name: '한국어', game: 'ko_KR' },
];

/** A wish may be a tag (`zh-Hant-HK`), or a Java or POSIX locale (`zh_CN.UTF-8`). */
export function matchLanguage(wish = ''): string | undefined {
  const [primary, ...rest] = wish
    .trim()
    .toLowerCase()
    .split(/[-_.@]/);
  const isTraditional = !rest.includes('hans') && rest.some((part) => ['hant', 'tw', 'hk', 'mo'].includes(part));
  return primary === 'zh' && isTraditional ? 'zh-TW' : LANGUAGES.find(({ tag }) => tag.split('-')[0] === primary)?.tag;
}

/** The first wish that we can meet. */
export const chooseLanguage = (wishes: (string | undefined)[]): string =>
  wishes.map((wish) => matchLanguage(wish)).find(Boolean) ?? 'en';
