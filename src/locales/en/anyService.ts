import { serviceCardMessages } from './serviceCard.js';

/** All the strings that the two share, their dialogs' included. */
export const anyServiceMessages = {
  ...serviceCardMessages,
  createTitle: 'Create API Key',
  createText: 'The new key is shown only once.',
  shownOnce: 'Save it somewhere safe now: it will not be shown again.',
  notCreatedTitle: 'Key Not Created',
  lostTitle: 'New Key Never Arrived',
  refusedTitle: 'Request Refused',
  signed_out: 'You are signed out, so nothing was changed. Sign in, then try again.',
  serviceLimited: 'There have been too many requests, so nothing was changed. Wait, then try again.',
  refused: 'The service refused this request, so nothing was changed.',
  serviceForbidden:
    'This page or your session may have expired, or you may not be allowed to do this, so nothing was changed. Reload the page. If that does not help, ask the owner of your account for permission.',
  plainForbidden:
    'This page or your session may have expired, or you may not be allowed to do this. Reload the page. If that does not help, ask the owner of your account for permission.',
  serviceUnknown:
    'We got no clear answer and cannot tell whether anything changed. Check again before you repeat the request. If that does not help, reload the page.',
  revokeConfirm: 'Yes, Revoke',
  revoking: 'Revoking the key.',
  revokeSlow: 'This is slow. You can close this dialog: the request goes on.',
  notRevokedTitle: 'Key Not Revoked',
  serviceBusy:
    'Another change to your keys is under way, so nothing was done here. Finish there, then try again.',
  oldStopped: 'The old key no longer works.',
  extraCopied: '{label} is on your clipboard. Save the key as well.',
  extraCopyFailed: 'Copying did not work. {label} is selected, so you can copy it yourself.',
  pasteUnknown: 'We got no clear answer and cannot tell whether the key was saved. Try again.',
} as const;
