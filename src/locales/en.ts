import { cardMessages } from './en/card.js';
import { dialogMessages } from './en/dialog.js';
import { listMessages } from './en/list.js';
import { regenerateCardMessages } from './en/regenerateCard.js';
import { regenerateDialogMessages } from './en/regenerateDialog.js';
import { reminderMessages } from './en/reminder.js';
import { serviceMessages } from './en/service.js';
import { singleKeyMessages } from './en/singleKey.js';
import { singleKeyCardMessages } from './en/singleKeyCard.js';

const messages = {
  ...cardMessages,
  ...regenerateCardMessages,
  ...reminderMessages,
  ...listMessages,
  ...dialogMessages,
  ...regenerateDialogMessages,
  ...serviceMessages,
  ...singleKeyCardMessages,
  ...singleKeyMessages,
} as const;

/** Strings that 0.2.0 did not have. List each new one here, or a host's own language stops compiling. */
type AddedLater =
  | 'renamedOut'
  | keyof typeof singleKeyMessages
  | 'noAnswerTitle'
  | 'newKeyReplaced'
  | 'keyInDoubt'
  | 'keysInDoubt'
  | 'lostBesideOld'
  | 'signedOutElsewhere'
  | Exclude<keyof typeof singleKeyCardMessages, keyof typeof listMessages>
  | 'lostPlain'
  | 'unseenPlain'
  | 'regenerateUnseen'
  | 'saving'
  | 'notLoadedKeepOpen'
  | 'notLoaded'
  | 'renameKey'
  | 'renameTitle'
  | 'renameText'
  | 'renameConfirm'
  | 'renaming'
  | 'notRenamedTitle'
  | 'renamedNotListed'
  | 'nameTaken'
  | 'nameOptional'
  | 'textMissing'
  | 'textTooLong'
  | 'optionMissing'
  | 'optionsMissing'
  | 'fieldRefused'
  | 'choose'
  | 'noValue'
  | 'notSet'
  | 'noAccess'
  | 'chosenCount'
  | 'moreValues'
  | 'valuesKept'
  | 'valueUnknown'
  | 'newKeyOtherValues'
  | 'disabled'
  | 'disabledRegenerateText'
  | 'disabledRevokeText'
  | 'oldDisabled'
  | 'revokedButDisabled'
  | 'newKeyDisabled'
  | 'extraCopied'
  | 'extraCopyFailed'
  | 'justNow'
  | 'keyCountOne'
  | 'keyCount'
  | 'keyCountFound'
  | 'search'
  | 'noMatch'
  | 'markNew'
  | 'markReplaced'
  | 'listChanged'
  | 'serviceDisagrees'
  | 'plainRefused'
  | 'plainLimited'
  | 'plainForbidden'
  | 'plainSignedOut'
  | 'refusedTitle'
  | 'oldStillListed'
  | 'oldRefused'
  | 'oldUnclear'
  | 'oldRevokeNotSent'
  | 'newKeyNotInList'
  | 'newKeyPermanent'
  | 'newKeyExpired'
  | 'lifetimeNotKept'
  | 'lifetimeChoose'
  | 'expiredRevokeText'
  | 'expiredRegenerateText'
  | 'oldNotRevoked'
  | 'revokedStillListed'
  | 'newKeyUnlisted'
  | 'notListed'
  | 'outdated';

/** Strings that 0.1.0 did not have. */
type AddedIn020 =
  | keyof typeof listMessages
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
export type Messages = Omit<AllMessages, AddedIn020>;

/** Every string of 0.2.0. It never grows, so a language that is typed with it keeps compiling. */
export type AllMessages = Record<Exclude<MessageName, AddedLater>, string>;

/** The name of each string that a person reads. It grows with the kit. */
export type MessageName = keyof typeof messages;

/** Any text fits. The English one is in the type so that an editor shows it. */
export type SomeMessages = { [Name in MessageName]?: (typeof messages)[Name] | (string & {}) };

export interface Locale {
  /** A BCP 47 tag, for `Intl` and the `lang` attribute. */
  lang: string;
  dir: 'ltr' | 'rtl';
  /** A string that is left out falls back to English. */
  messages: Messages & SomeMessages;
}

const en: Locale = { lang: 'en', dir: 'ltr', messages };
export default en;
