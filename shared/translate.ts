import type english from './locales/en';

export type MessageKey = keyof typeof english;
export type Messages = Record<MessageKey, string>;
export type Translate = (key: MessageKey, values?: Record<string, string | number | undefined>) => string;

/** Fills `{name}` placeholders in one pass, so that a value is never read as a placeholder. */
export function translator(messages: Messages): Translate {
  return (key, values = {}) => messages[key].replace(/\{(\w+)\}/g, (_, name: string) => String(values[name] ?? ''));
}
