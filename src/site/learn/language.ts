// The reader's choice of language, which the tutorial and the playground share.
import { html } from '../shell/dom.ts';

export const LANGUAGES = { ts: 'TypeScript', c: 'C', python: 'Python' };

export type Language = keyof typeof LANGUAGES;

const KEY = 'webcurses.language';

export const isLanguage = (value: unknown): value is Language => Object.hasOwn(LANGUAGES, `${value}`);

/** The name of the draft of `name` in a language. */
export const draftIn = (name: string, language: Language): string => (language === 'ts' ? name : `${name}.${language}`);

function remembered(): Language {
  try {
    const stored = localStorage.getItem(KEY);
    return isLanguage(stored) ? stored : 'ts';
  } catch {
    return 'ts';
  }
}

function remember(language: Language): void {
  try {
    localStorage.setItem(KEY, language);
  } catch {
    // Without storage the choice lasts as long as the page.
  }
}

export class LanguageSwitch {
  chosen = remembered();
  private readonly inputs: HTMLInputElement[];

  /** Fills `fieldset` with a radio button for each language. */
  constructor(fieldset: HTMLElement, onChange: () => void) {
    this.inputs = Object.keys(LANGUAGES).map((value) => html('input', { type: 'radio', name: 'language', value }));
    for (const input of this.inputs) {
      const language = input.value as Language;
      fieldset.append(html('label', {}, input, LANGUAGES[language]));
      input.addEventListener('change', () => {
        this.chosen = language;
        remember(language);
        onChange();
      });
    }
    this.show(this.chosen);
  }

  /** Marks the language that is on show, which for a link's program need not be the chosen one. */
  show(language: Language): void {
    for (const input of this.inputs) input.checked = input.value === language;
  }
}
