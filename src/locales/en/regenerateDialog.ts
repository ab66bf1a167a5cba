import { outcomeMessages, OUTDATED_MESSAGE, UNREADABLE } from '../../core/errors.js';

/** The strings of the dialog for a held key, and of the card's checks, which come with it. */
export const heldMessages = {
  confirmTitle: 'Regenerate API Key?',
  confirmText:
    'Your current key will stop working at once, and so will every app that uses it. This cannot be undone.',
  revealText: 'Save it somewhere safe now: it will not be shown again. The old key no longer works.',
  deadTitle: 'Key No Longer Works',
  replacedTitle: 'Key Already Regenerated',
  pasteNotSaved: 'This app could not save that key. Allow this site to store data, then try again.',
  unreadable: UNREADABLE,
  deadKey: 'The service no longer accepts this key. Get a new key from your account, then add it here.',
  outdated: OUTDATED_MESSAGE,
  pasteUnclear:
    'We cannot tell where the key starts and ends, so nothing was saved. Paste only the key, in double quotes.',
  ...outcomeMessages,
};
