/** The language of the labels. It is English until a page chooses another. */
import { ALARM_TEXTS } from './alarms.js';
import { EVENT_KINDS } from './event-kinds.js';
import { LABELS, type Translations } from './labels.js';

/** Each under its own name. */
export const LANGUAGES = { en: 'English', 'zh-Hant': '繁體中文', 'zh-Hans': '简体中文' } as const;
export type Language = keyof typeof LANGUAGES;
export type Label = keyof typeof LABELS;

const TEXTS = new Map<string, Translations>(
  Object.entries({ ...ALARM_TEXTS, ...EVENT_KINDS, ...LABELS }),
);

let current: Language = 'en';

export const language = (): Language => current;

export function setLanguage(chosen: Language): void {
  current = chosen;
}

/** The first of a browser's languages that there are labels for. */
export function languageFor(tags: readonly string[]): Language {
  const tag = tags.find((candidate) => /^(en|zh)\b/i.test(candidate)) ?? 'en';
  if (/^en/i.test(tag)) return 'en';
  return new Intl.Locale(tag).maximize().script === 'Hant' ? 'zh-Hant' : 'zh-Hans';
}

/** For a text from the host. One that has no translation stays in English. */
export function translated(text: string): string {
  if (current === 'en') return text;
  return TEXTS.get(text)?.[current === 'zh-Hant' ? 0 : 1] ?? text;
}

export function t(label: Label, ...values: readonly (string | number)[]): string {
  return translated(label).replace(/\{(\d)\}/g, (_, place: string) => `${values[Number(place)]}`);
}
