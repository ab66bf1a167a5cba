import { outcomeMessages, UNREADABLE } from '../../core/errors.js';

/** The strings of `Messages`. A host's own language has exactly these, so add none here. */
export const releasedMessages = {
  title: 'API Key',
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
  reminderText: 'Your API key is more than {days} old. Replacing it limits the harm of a leak.',
  rotateNow: 'Rotate Now',
  snooze: 'Snooze for {days}',
  reminderClosed: 'Reminder closed.',

  confirmTitle: 'Regenerate API Key?',
  confirmText:
    'Your current key will stop working at once, and so will every app that uses it. This cannot be undone.',
  confirm: 'Yes, Regenerate',
  cancel: 'Cancel',
  pending: 'Regenerating your key. Keep this page open.',
  slow: 'This is slow. You can close this dialog, but keep the page open: the new key will be shown when it arrives.',
  close: 'Close',

  revealTitle: 'Your New API Key',
  revealText: 'Save it somewhere safe now: it will not be shown again. The old key no longer works.',
  copy: 'Copy',
  copied: 'Copied',
  copiedStatus: 'The key is on your clipboard.',
  copyFailed: 'Copying did not work. The key is selected, so you can copy it yourself.',
  download: 'Download',
  notSaved: 'This app could not save the new key. Copy it before you close this dialog.',
  saveAgain: 'Try Saving Again',
  savedStatus: 'The key is now saved in this app.',
  acknowledge: 'I have saved it',
  done: 'Done',

  errorTitle: 'Key Not Regenerated',
  deadTitle: 'Key No Longer Works',
  replacedTitle: 'Key Already Replaced',
  unknownTitle: 'Result Not Known',
  ...outcomeMessages,
  stillWorks: 'Your current key still works.',
  retryIn: 'You can try again {when}.',
  retry: 'Try Again',
  checkAgain: 'Check Again',
  checking: 'Checking the key…',
  stillUnknown: 'We still cannot tell.',

  pasteLabel: 'Paste your API key',
  pasteSubmit: 'Save Key',
  pasteEmpty: 'The field is empty. Paste your key first.',
  pasteTooLong: 'That text is too long for a key: over {max} characters. Paste only the key.',
  pasteNotAKey: 'That is not a key: it has spaces or unusual characters. Paste only the key.',
  pasteRefused: 'The service does not accept that key, so it was not saved.',
  pasteUnchecked: 'The service could not check that key, so it was not saved. Try again.',
  pasteNotSaved: 'This app could not save that key. Allow this site to store data, then try again.',
};

export const heldMessages = {
  ...releasedMessages,
  unreadable: UNREADABLE,
  pasteMasked: 'This is the masked key, not a key that works. Paste the whole key.',
  pasteUnclear:
    'We cannot tell where the key starts and ends, so nothing was saved. Paste only the key, in double quotes.',
};
