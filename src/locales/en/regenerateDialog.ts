import { outcomeMessages, UNREADABLE } from '../../core/errors.js';

/** The strings of the dialog for a stored key. */
export const regenerateDialogMessages = {
  confirmTitle: 'Regenerate API Key?',
  confirmText:
    'Your current key will stop working at once, and so will every app that uses it. This cannot be undone.',
  revealText: 'Save it somewhere safe now: it will not be shown again. The old key no longer works.',
  deadTitle: 'Key No Longer Works',
  replacedTitle: 'Key Already Regenerated',
  pasteNotSaved:
    'This app could not save that key. Try again, or check your connection and your browser’s settings for this site.',
  unreadable: UNREADABLE,
  pasteUnclear:
    'We cannot tell where the key starts and ends, so nothing was saved. Paste only the key, in double quotes.',
  ...outcomeMessages,
  keyInDoubt: 'Your last request got no clear answer, so your key may have changed.',
} as const;
