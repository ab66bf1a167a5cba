// What `httpKeyService` and `createKeyHandler` say to each other. docs/internals/wire.md describes it.

/** The page sends its origin in this. On plain http behind a proxy, the server cannot otherwise know it. */
export const ORIGIN_HEADER = 'Keyturn-Origin';

/** On every answer of the handler, to tell it from the host's middleware. */
export const HANDLER_HEADER = 'Keyturn-Handler';

export type Command =
  | { action: 'regenerate'; requestId: string; keyId: string }
  | { action: 'recover'; requestId: string }
  | { action: 'adopt'; apiKey: string };

/** Each `error` of an answer, and its status. */
export const STATUSES = {
  bad_request: 400,
  signed_out: 401,
  cross_site: 403,
  forbidden: 403,
  not_remembered: 404,
  bad_method: 405,
  busy: 409,
  changed_elsewhere: 409,
  stale: 409,
  has_key: 409,
  too_large: 413,
  wrong_key: 422,
  rate_limited: 429,
  failed: 502,
  key_lost: 502,
  unknown: 502,
  unavailable: 503,
} as const;

export type WireError = keyof typeof STATUSES;
