import { createContext, use } from 'react';
import type { Translate } from '../../shared/translate';

export interface Language {
  tag: string;
  t: Translate;
}

export const LanguageContext = createContext<Language>({ tag: 'en', t: (key) => key });

export const useTranslate = (): Translate => use(LanguageContext).t;
export const useLanguage = (): string => use(LanguageContext).tag;
