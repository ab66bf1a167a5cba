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
  hang: 'The answer waits until it is released',
} as const;

export type Fault = keyof typeof faults;

/** What can be made to go wrong with the next call of a key service. */
export const serviceFaults = {
  signed_out: 'The session has ended',
  forbidden: 'The person may not do this',
  rate_limited: 'Too many requests: wait 30 seconds',
  refused: 'A refusal with the host’s own words',
  refused_name: 'A refusal of the name, at its field',
  cancelled: 'The person cancels the host’s own prompt',
  drop_before: 'The connection drops before the change',
  drop_after: 'The connection drops after the change',
  empty_answer: 'An answer with no key, after the change',
  outage: 'No change, and the next list fails too',
  late: 'A timeout, and the change happens two seconds later',
  resent: 'The browser sends a create, or a single key’s regenerate, twice',
  resend_refused: 'The change happens, and the browser’s own resend is refused',
  ignored: 'A revoke answers that it worked, and does nothing',
  not_saved: 'The backend could not store the new key',
  slow: 'The answer takes twelve seconds',
  hang: 'The answer waits until it is released',
} as const;

export type ServiceFault = keyof typeof serviceFaults;

/** Gives `names` back, or throws if one is misspelt. */
export function checkFaults<Name extends string | null>(known: object, names: Name[]): Name[] {
  const unknown = names.find((name) => name && !Object.hasOwn(known, name));
  if (unknown)
    throw new Error(`No fault is named "${unknown}". Use one of: ${Object.keys(known).join(', ')}.`);
  return names;
}
