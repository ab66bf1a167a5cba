export const REVOKE_EVENTS = { done: 'api_key_revoked', failed: 'api_key_revocation_failed' } as const;
