/** What can be made to go wrong with the next regenerate call. */
export const faults = {
  rate_limited: '429 with Retry-After: 30',
  rate_limit_reset: '429 with only X-RateLimit-Reset, 30 seconds ahead',
  forbidden: '403',
  revoked: 'The key is revoked first: 401',
  server_error: '500, and nothing changes',
  outage: '503, and the next check fails too',
  gateway_401: 'A gateway asks for a password, for this call and the next check',
  html: '200 with a sign-in page',
  redirect: '307 to a sign-in page',
  drop_before: 'The connection drops before the rotation',
  drop_after: 'The connection drops after the rotation',
  timeout_after: '408 after the rotation',
  empty_answer: '200 with no key, after the rotation',
  late_rotation: '504, and the rotation happens two seconds later',
  slow: 'The answer takes twelve seconds',
  hang: 'The answer waits for release()',
} as const;

export type Fault = keyof typeof faults;
