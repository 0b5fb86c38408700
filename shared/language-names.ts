/** Each language by its tag, under its own name. Its messages are the file of that tag in ./locales. */
export const LANGUAGE_NAMES = { en: 'English', 'zh-CN': '简体中文' };
export const LANGUAGE_TAGS = Object.keys(LANGUAGE_NAMES);
