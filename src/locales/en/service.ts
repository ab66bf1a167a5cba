import { anyServiceMessages } from './anyService.js';

/** The strings of the dialog for a service's keys. */
export const serviceMessages = {
  ...anyServiceMessages,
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

  oldChecking: 'Checking the old key…',
  oldExpiring: 'The old key works until {when}.',
  oldActive: 'The old key still works.',
  oldUnknown: 'We cannot tell whether the old key still works.',
  revokeOld: 'Revoke Old Key',

  serviceChanged: 'This key has changed, or is no longer in your list, so nothing was done here.',
  serviceFailed:
    'We got no clear answer. Your keys showed no sign of this request when we checked, so you can try again. If that does not help, reload the page.',
  serviceLost:
    'Your keys have changed, but the new key never arrived and cannot be shown. Close this to see your keys, and regenerate or revoke the one that was never shown.',
  lostPlain: 'The new key never arrived and cannot be shown. Close this to see it in your list.',
  serviceLostPaste:
    'Your key has changed, but the new one never arrived and cannot be shown. Close this and regenerate it if it is listed. If not, get a key from your account and add it here.',
  expiredRegenerateText: 'This key has already expired. The new key is shown only once.',
  expiredRevokeText: 'This key has already expired. Revoking it cannot be undone.',
  lifetimeChoose: 'We cannot tell how long this key was made to last, so choose when the new one expires.',
  lifetimeNotKept:
    'Its expiry cannot be kept, since we cannot tell how long it was made to last. The new key may never expire.',
  newKeyExpired: 'Your list of keys says that this key has already expired.',
  newKeyPermanent: 'The old key had an expiry. Your list of keys says that this one never expires.',
  newKeyNotInList: 'The service gave this key, but your list of keys does not show it. Check that it works.',
  oldRevokeNotSent: 'It was not revoked.',
  oldUnclear: 'Revoking it got no clear answer.',
  oldRefused: 'The service refused to revoke it.',
  oldStillListed: 'The service said that it had revoked it, but your list still shows it.',
  plainSignedOut: 'You are signed out. Sign in, then check your keys.',
  plainLimited: 'There have been too many requests. Wait, and check your keys before you try again.',
  plainRefused: 'The service refused this request. Check your keys before you try again.',
  serviceDisagrees:
    'The service refused this request, but your list of keys looks as if it had gone through. We cannot tell which is right.',
  listChanged: 'Your keys have changed somewhere else, so nothing was done here. Check them, then try again.',
  renameTitle: 'Rename {name}',
  renameText: 'Only the name changes. The key itself stays the same.',
  renameConfirm: 'Save Name',
  renaming: 'Saving the name.',
  notRenamedTitle: 'Key Not Renamed',
  nameTaken: 'Another key has this name. Choose a different one.',
  nameOptional: 'You can leave this empty.',
  textMissing: 'Fill this in.',
  textTooLong: 'Use at most {max} characters.',
  optionMissing: 'Choose one.',
  optionsMissing: 'Choose at least one.',
  fieldRefused: 'The service did not accept this.',
  choose: 'Choose…',
  noAccess: 'No access',
  chosenCount: '{count} chosen',
  valuesKept: 'The new key gets the same:',
  valueUnknown: 'We cannot tell what the old key has here, so choose for the new one.',
  newKeyOtherValues: 'Your list of keys says that this key’s settings differ from the old key’s. Check them.',
  disabledRegenerateText: 'This key is disabled, and the new one may not be. This cannot be undone.',
  disabledRevokeText: 'This key is disabled. Revoking it cannot be undone.',
  oldDisabled: 'The old key is disabled, and could be enabled again.',
  newKeyDisabled: 'Your list of keys says that this key is disabled.',
  keysInDoubt: 'Your last request got no clear answer, so your keys may have changed.',
  lostBesideOld:
    'The new key never arrived and cannot be shown. Close this, revoke the key that was never shown, and regenerate the old one again.',
} as const;
