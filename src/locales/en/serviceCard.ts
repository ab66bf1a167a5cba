/** The strings that a list of keys and a single key both draw in their cards. */
export const serviceCardMessages = {
  keysNote: 'A key is shown only once, when it is made.',
  create: 'Create Key',
  creating: 'Creating your key. Keep this page open.',
  signedOutElsewhere: 'You signed out in another tab. Reload the page.',
  revokeKey: 'Revoke',
  keysPending: 'A request is still open. Keep this page open.',
  justNow: 'just now',
  createdAt: 'Created {when}',
  lastUsedAt: 'Last used {when}',
} as const;
