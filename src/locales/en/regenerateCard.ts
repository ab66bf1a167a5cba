import { OUTDATED_MESSAGE } from '../../core/storage/replacedKeys.js';

/** The strings of `SecuritySettings` and the button, before their dialog opens. */
export const regenerateCardMessages = {
  description: 'Your apps use this key to act for you. Keep it secret.',
  loading: 'Loading your key…',
  noKey: 'No API key is stored here. Paste yours to continue.',
  saving: 'Saving your new key. Keep this page open.',
  storageUnavailable:
    'Your key could not be read. Try again, or check your connection and your browser’s settings for this site.',
  savedAt: 'Saved {when}',
  firstSeen: 'Saved {when} or earlier',
  warning: 'Regenerating stops the current key at once.',
  regenerate: 'Regenerate API Key',
  deadKey: 'The service no longer accepts this key. Get a new key from your account, then add it here.',
  outdated: OUTDATED_MESSAGE,
} as const;
