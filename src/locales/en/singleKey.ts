/** The strings of the dialog for a service's one key. */
export const singleKeyMessages = {
  keyNotChecked: 'We could not check your account, so nothing was sent. Try again, or reload the page.',
  keyBusy:
    'A new key is already being made somewhere else, so nothing was done here. Try again once that is done.',
  keyChanged:
    'Your key has changed somewhere else, or another account is now signed in. Nothing was done here.',
  keyFailed:
    'We got no clear answer. Nothing had changed when we checked, so you can try again. If that does not help, reload the page.',
  newKeyLost: 'The old key has stopped working, and the new one never arrived. Try again to get another.',
  firstKeyLost: 'A key was made, but it never arrived and cannot be shown. Try again to get another.',
  keyPlainSignedOut: 'You are signed out. Sign in, then check your key.',
  keyPlainLimited: 'There have been too many requests. Wait, and check your key before you try again.',
  keyPlainRefused: 'The service refused this request. Check your key before you try again.',
  revokeKeyTitle: 'Revoke API Key?',
} as const;
