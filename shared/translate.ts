import type english from './locales/en';

export type MessageKey = keyof typeof english;
/** One text for each of the language's plural forms, chosen by `{count}`. */
export type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };
export type Messages = { [Key in MessageKey]: (typeof english)[Key] extends string ? string : Plural };
export type Translate = (key: MessageKey, values?: Record<string, string | number | undefined>) => string;

/** Fills `{name}` placeholders in one pass, so that a value is never read as a placeholder. */
export function translator(messages: Messages, language = 'en'): Translate {
  return (key, values = {}) => {
    const message: string | Plural = messages[key];
    const text =
      typeof message === 'string'
        ? message
        : (message[new Intl.PluralRules(language).select(Number(values.count))] ?? message.other);
    return text.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name] ?? ''));
  };
}

/** A day such as 2027-01-09, written out. Not by `Intl`, whose calendars would cost the home screen 3 MB. */
export function formatDay(t: Translate, isoDay: string): string {
  const [year, month = 1, day] = isoDay.split('-').map(Number);
  return t('date.long', { year, day, month: t('date.months').split(' ')[month - 1] });
}
