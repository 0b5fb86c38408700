import { type Messages, type Translate, translator } from './translate';

const files = import.meta.glob<Messages>('./locales/*.ts', { import: 'default' });

/** Each language is a file of its own in the bundle, so only the chosen one is ever read. */
export async function loadLanguage(tag: string): Promise<Translate> {
  const load = files[`./locales/${tag}.ts`];
  return load ? translator(await load(), tag) : loadLanguage('en');
}
