import { broadcast } from '../signals.js';

/** The topic that every attempt and account of `ApiKeys` listens to. */
export const ALL_ACCOUNTS = 'keyturn:accounts';

/** The sign-out for `ApiKeys`: drops every key that is pending, waiting or on screen, in every tab. */
export function clearApiKeys(): void {
  broadcast(ALL_ACCOUNTS, 'cleared');
}
