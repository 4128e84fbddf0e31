import type { JSX } from 'preact';
import {
  language,
  languageFor,
  LANGUAGES,
  setLanguage,
  t,
  type Language,
} from '../language/language.js';

const KEY = 'dmc-language';

function use(chosen: Language): void {
  setLanguage(chosen);
  // The browser picks the region's shapes of Chinese characters by this.
  document.documentElement.lang = chosen;
}

/** A browser that blocks site data throws at any use of its storage. */
function withStorage<T>(access: (storage: Storage) => T): T | undefined {
  try {
    return access(localStorage);
  } catch {
    return undefined;
  }
}

/** Takes the user's last choice, or else the browser's language. */
export function chooseLanguage(): void {
  const kept = withStorage((storage) => storage.getItem(KEY));
  use(languageFor(kept && Object.hasOwn(LANGUAGES, kept) ? [kept] : navigator.languages));
}

export function LanguageSwitch({ onChange }: { onChange: () => void }): JSX.Element {
  return (
    <div id="language">
      <select
        aria-label={t('Language')}
        value={language()}
        onChange={({ currentTarget: { value } }) => {
          use(value as Language);
          withStorage((storage) => storage.setItem(KEY, value));
          onChange();
        }}
      >
        {Object.entries(LANGUAGES).map(([tag, name]) => (
          <option value={tag} lang={tag}>
            {name}
          </option>
        ))}
      </select>
      {language() !== 'en' && <small title="Model-translated">{t('Model-translated')}</small>}
    </div>
  );
}
