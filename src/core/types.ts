export type MaybePromise<T> = T | PromiseLike<T>;

/** Talks to the service that issues keys. */
export interface KeyClient {
  /** Replaces `currentKey` and gives the new key. Throw a `KeyRotationError` for a clear refusal. */
  regenerate(currentKey: string): Promise<string>;
  /** Whether the service accepts `key`. Rejects when it cannot tell. */
  verify?(key: string): Promise<boolean>;
}

/** Where the key is kept. */
export interface KeyStorage {
  /** Equal ids are the same slot. */
  id: string;
  load(): MaybePromise<string | null>;
  save(key: string): MaybePromise<void>;
  remove?(): MaybePromise<void>;
  /** When the key was saved. Without it there is no age and no reminder. */
  savedAt?(): MaybePromise<Date | null>;
  /** True when `savedAt` is only the day the key was found, so it may be older. */
  firstSeen?(): MaybePromise<boolean>;
  /** Reports changes made elsewhere. Returns the way to stop. */
  subscribe?(onChange: () => void): () => void;
  /** For a server: saves `key` only if `expected` is stored, in one step. Gives whether it did. */
  saveIf?(expected: string | null, key: string): MaybePromise<boolean>;
  /** For several servers: a short text beside the key, by which they take turns. It has under 1,000 characters, and no key. */
  loadNote?(): MaybePromise<string | null>;
  /** Saves `note` only if `expected` is stored, in one step. Gives whether it did. */
  saveNoteIf?(expected: string | null, note: string): MaybePromise<boolean>;
}

/** A storage as libraries write one: `load` may give undefined, and a write may return anything. */
export interface KeyStorageLike extends Omit<KeyStorage, 'load' | 'save' | 'remove'> {
  load(): MaybePromise<string | null | undefined>;
  save(key: string): unknown;
  remove?(): unknown;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` passes for every other type
type Unchecked = any;

/**
 * The type of every `storage` option. It accepts exactly what `KeyStorageLike` does. The `any` members
 * keep `options.storage` assignable to `KeyStorage`.
 */
export type StorageOption = {
  id: string;
  load(): Unchecked;
  save(key: string): Unchecked;
  remove?(): Unchecked;
} & KeyStorageLike;

export type OutcomeCode =
  | 'no_key'
  | 'offline'
  | 'busy'
  | 'rate_limited'
  | 'forbidden'
  | 'changed_elsewhere'
  | 'unauthorized'
  | 'failed'
  | 'key_lost'
  | 'unknown';

export type RotationReason = 'manual' | 'reminder' | 'suspicious_activity' | 'scheduled';

/** One line of the audit trail: plain JSON, never a key. */
export interface AuditEvent {
  /**
   * `api_key_auto_regenerated` is for the reasons `suspicious_activity` and `scheduled`. `api_key_save_failed` follows
   * a regeneration whose key storage did not take. A failure is sent again if a later check changes its code.
   */
  event:
    | 'api_key_regenerated'
    | 'api_key_auto_regenerated'
    | 'api_key_regeneration_failed'
    | 'api_key_save_failed';
  /** ISO 8601. */
  timestamp: string;
  reason: RotationReason;
  /** The new key masked, or after a failure the old one. Null when none was read. */
  key_hint: string | null;
  /** The outcome, on `api_key_regeneration_failed`. A service's `signed_out` and `refused` are `forbidden` here. */
  code?: OutcomeCode;
  /** In a browser only. */
  user_agent?: string;
  /** The fields of `audit`. */
  [field: string]: unknown;
}

/** Why a call failed, for the developer. Keys, and anything that looks like one, are masked. */
export interface Problem {
  /** The method of the client, the service or the storage, or the callback, that failed. */
  during:
    | 'regenerate'
    | 'verify'
    | 'list'
    | 'current'
    | 'create'
    | 'revoke'
    | 'rename'
    | 'adopt'
    | 'recover'
    | 'handler'
    | 'load'
    | 'save'
    | 'remove'
    | 'savedAt'
    | 'firstSeen'
    | 'subscribe'
    | 'loadNote'
    | 'saveNoteIf'
    | 'onUnsaved'
    | 'waitUntil'
    | 'onEvent'
    | 'onRegenerated'
    | 'onDone'
    | 'maskKey'
    | 'components'
    | 'queryClient'
    | 'import';
  message: string;
  /** The HTTP status, when the error had one. */
  status?: number;
}

export interface ProblemOptions {
  /**
   * Hears why a call of your client, service, storage or callbacks failed.
   * @default a warning in development, or console.error on a server
   */
  onProblem?: (problem: Problem) => unknown;
}

export interface AuditOptions extends ProblemOptions {
  /**
   * Why the key is replaced.
   * @default 'manual'
   */
  reason?: RotationReason;
  /** Extra fields for every event, such as `user_id`. */
  audit?: Record<string, unknown>;
  /** Receives the audit trail. It may throw, reject or hang without effect. */
  onEvent?: (event: AuditEvent) => unknown;
}

export interface RotateKeyOptions extends AuditOptions {
  client: KeyClient;
  storage: StorageOption;
  /** Waits for the later check of a `failed` or a `rate_limited`, and rejects with what it finds. */
  recheck?: boolean;
  /** Rotates only if this is still the stored key. If not, it rejects with `changed_elsewhere`. */
  expectedKey?: string;
  /** Gets a new key that storage did not take in two minutes of trying. It may be the only copy. */
  onUnsaved?: (apiKey: string) => unknown;
}

export interface RotationResult {
  apiKey: string;
  /** False when storage did not take the key: `apiKey` is then the only copy. */
  saved: boolean;
}
