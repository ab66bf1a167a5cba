import { heldMessages, type releasedMessages } from './en/held.js';

const messages = heldMessages;

/** The strings that every language has. `{names}` are filled in through `Intl`. */
export type Messages = Record<keyof typeof releasedMessages, string>;

/** Every string that a person reads. */
export type AllMessages = Record<keyof typeof messages, string>;

export interface Locale {
  /** A BCP 47 tag, for `Intl` and the `lang` attribute. */
  lang: string;
  dir: 'ltr' | 'rtl';
  /** A string that is left out falls back to English. */
  messages: Messages & Partial<AllMessages>;
}

const en: Locale = { lang: 'en', dir: 'ltr', messages };
export default en;
