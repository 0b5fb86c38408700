import { createContext, use } from 'react';
import { messagesFor } from '../../shared/languages';
import { type Translate, translator } from '../../shared/translate';

export const Language = createContext('en');

export function useTranslate(): Translate {
  return translator(messagesFor(use(Language)));
}
