/** The strings that only `ApiKeys` needs. */
export const serviceMessages = {
  keysTitle: 'API Keys',
  keysDescription: 'Your apps use these keys to act for you. Keep them secret.',
  keysLoading: 'Loading your keys…',
  keysEmpty: 'You have no keys yet.',
  keysElsewhere: 'You have no key here. New keys come from your account.',
  keysSignedOut: 'You are signed out. Sign in again to see your keys.',
  keysError: 'Your keys could not be loaded.',
  keysNote: 'A key is shown only once, when it is made.',
  keysPending: 'A request is still open. Keep this page open.',
  reload: 'Reload',
  create: 'Create Key',
  regenerateKey: 'Regenerate',
  revokeKey: 'Revoke',
  createdAt: 'Created {when}',
  lastUsedAt: 'Last used {when}',
  expiresAt: 'Expires {when}',
  expiredAt: 'Expired {when}',
  due: 'More than {days} old',
  expiring: 'Expires soon',
  expired: 'Expired',
  unseen: 'Never shown',
  unseenText:
    'This key appeared during your request, and was never shown here. If nobody else made it, replace or revoke it.',

  createTitle: 'Create API Key',
  createText: 'The new key is shown only once.',
  creating: 'Creating your key. Keep this page open.',
  nameLabel: 'Name',
  nameMissing: 'Give the key a name, so that you can tell it from others.',
  lifetimeLabel: 'Expires',
  lifetimeNone: 'never',
  regenerateTitle: 'Regenerate {name}?',
  regenerateText:
    'This key will stop working at once, and so will every app that uses it. This cannot be undone.',
  graceText:
    'This key will stop working {when}, and so will every app that still uses it. This cannot be undone.',
  graceLabel: 'Stop the old key',
  graceNone: 'at once',
  revokeTitle: 'Revoke {name}?',
  revokeConfirm: 'Yes, Revoke',
  revoking: 'Revoking the key.',
  revokeSlow: 'This is slow. You can close this dialog: the request goes on.',
  revoked: '{name} was revoked.',

  shownOnce: 'Save it somewhere safe now: it will not be shown again.',
  oldChecking: 'Checking the old key…',
  oldStopped: 'The old key no longer works.',
  oldExpiring: 'The old key works until {when}.',
  oldActive: 'The old key still works.',
  oldUnknown: 'We cannot tell whether the old key still works.',
  revokeOld: 'Revoke Old Key',

  notCreatedTitle: 'Key Not Created',
  notRevokedTitle: 'Key Not Revoked',
  lostTitle: 'New Key Never Arrived',
  signed_out: 'You are signed out, so nothing was changed. Sign in, then try again.',
  serviceLimited: 'There have been too many requests, so nothing was changed. Wait, then try again.',
  refused: 'The service refused this request, so nothing was changed.',
  serviceForbidden:
    'You are not allowed to do this, so nothing was changed. Ask the owner of your account for permission.',
  serviceBusy:
    'Another change to your keys is under way, so nothing was done here. Finish there, then try again.',
  serviceChanged: 'This key was already replaced or revoked somewhere else, so nothing was done here.',
  serviceFailed:
    'We got no clear answer. Your keys showed no sign of this request when we checked, so you can try again.',
  serviceLost:
    'Your keys have changed, but the new key never arrived and cannot be shown. Close this to see your keys, and replace or revoke the one that was never shown.',
  serviceLostPaste:
    'Your key has changed, but the new one never arrived and cannot be shown. Close this and regenerate it if it is listed. If not, get a key from your account and add it here.',
  serviceUnknown:
    'We got no clear answer and cannot tell whether anything changed. Check again before you repeat the request.',
  pasteUnknown: 'We got no clear answer and cannot tell whether the key was saved. Try again.',
};
