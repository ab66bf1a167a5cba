/** The strings that both kinds of card draw before the dialog is there. */
export const cardMessages = {
  title: 'API Key',
  pending: 'Regenerating your key. Keep this page open.',
  retry: 'Try Again',
  copy: 'Copy',
  copied: 'Copied',
  copiedStatus: 'The key is on your clipboard.',
  getKey: 'Get a new key from your account',
  notLoaded:
    'Part of this page could not be loaded, so nothing was sent. Try again. If that does not help, reload the page.',
  notLoadedKeepOpen: 'Part of this page could not be loaded. Keep this page open, and try again.',
} as const;
