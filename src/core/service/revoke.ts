/** How long a service's reads may take to show a change. After this, a key that is still there was not revoked. */
export const LAG_MS = 10_000;

export const REVOKE_EVENTS = { done: 'api_key_revoked', failed: 'api_key_revocation_failed' } as const;
