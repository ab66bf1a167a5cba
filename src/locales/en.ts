import { dialogMessages } from './en/dialog.js';
import { heldMessages } from './en/held.js';
import { serviceMessages } from './en/service.js';

const messages = { ...dialogMessages, ...heldMessages, ...serviceMessages };

/** A host's own language may lack these. List each new string here, or that language stops compiling. */
type Optional =
  | keyof typeof serviceMessages
  | 'unreadable'
  | 'pasteMasked'
  | 'pasteUnclear'
  | 'getKey'
  | 'keyLabel'
  | 'downloaded'
  | 'staysOpen'
  | 'mayRetry';

/** The strings that every language has. `{names}` are filled in through `Intl`. */
export type Messages = Record<Exclude<keyof typeof messages, Optional>, string>;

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
