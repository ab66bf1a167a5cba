import { serviceCardMessages } from './serviceCard.js';

/** The strings that the card of a service's one key draws before its dialog is there. */
export const singleKeyCardMessages = {
  ...serviceCardMessages,
  noKeyYet: 'You have no API key yet.',
  createKey: 'Create API Key',
  keyError: 'Your key could not be loaded. Try again, or reload the page.',
  keySignedOut: 'You are signed out. Sign in again to see your key.',
  keyNeverShown:
    'This key was never shown, because it did not arrive here. Regenerate it to get one that you can use.',
  keyIsSet: 'A key is set.',
  showKey: 'Show',
  hideKey: 'Hide',
  keyShown: 'The key is shown.',
  keyHidden: 'The key is hidden.',
  showToCopy: 'Copying did not work. Show the key, and copy it yourself.',
  readableNote: 'You can show and copy your key here at any time.',
  keyRevoked: 'Your key was revoked.',
  keyNotRevoked: 'The service said that it had revoked this key, but still shows it. It may still work.',
} as const;
