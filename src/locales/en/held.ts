import { OUTDATED_MESSAGE, outcomeMessages, UNREADABLE } from '../../core/errors.js';

/** The strings that only a held key needs. */
export const heldMessages = {
  description: 'Your apps use this key to act for you. Keep it secret.',
  loading: 'Loading your key…',
  noKey: 'No API key is stored here. Paste yours to continue.',
  deadKey: 'The service no longer accepts this key. Get a new key from your account, then add it here.',
  storageUnavailable: 'Your key could not be read from storage. Allow this site to store data, then reload.',
  savedAt: 'Saved {when}',
  firstSeen: 'First seen here {when}',
  warning: 'Regenerating stops the current key at once.',
  regenerate: 'Regenerate API Key',
  reminderTitle: 'Security Reminder',
  reminderText: 'Your API key is more than {days} old. Regenerating it limits the harm of a leak.',
  rotateNow: 'Regenerate Now',
  snooze: 'Snooze for {days}',
  reminderClosed: 'Reminder closed.',
  confirmTitle: 'Regenerate API Key?',
  confirmText:
    'Your current key will stop working at once, and so will every app that uses it. This cannot be undone.',
  revealText: 'Save it somewhere safe now: it will not be shown again. The old key no longer works.',
  deadTitle: 'Key No Longer Works',
  replacedTitle: 'Key Already Regenerated',
  pasteNotSaved: 'This app could not save that key. Allow this site to store data, then try again.',
  unreadable: UNREADABLE,
  outdated: OUTDATED_MESSAGE,
  pasteUnclear:
    'We cannot tell where the key starts and ends, so nothing was saved. Paste only the key, in double quotes.',
  ...outcomeMessages,
};
