import { ALL_ACCOUNTS } from '../page/page.js';
import { broadcast } from '../signals.js';

/** The sign-out for `ApiKeys`: drops every key that is pending, waiting or on screen, in every tab. */
export function clearApiKeys(): void {
  broadcast(ALL_ACCOUNTS, 'cleared');
}
