/** The strings of the card for a held key. */
export const heldCardMessages = {
  description: 'Your apps use this key to act for you. Keep it secret.',
  loading: 'Loading your key…',
  noKey: 'No API key is stored here. Paste yours to continue.',
  storageUnavailable: 'Your key could not be read from storage. Allow this site to store data, then reload.',
  savedAt: 'Saved {when}',
  firstSeen: 'First seen here {when}',
  warning: 'Regenerating stops the current key at once.',
  regenerate: 'Regenerate API Key',
};
