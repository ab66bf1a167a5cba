import type { RotationReason } from '../types.js';

/** A backend that knows the person by session and keeps their keys. What it has decides what is offered. */
export interface KeyService {
  /** The account: equal ids are the same keys. */
  id: string;
  /** All keys that work, and expired ones if it likes; no revoked ones. */
  list(): Promise<KeyInfo[]>;
  /** `replaces` is given when the kit regenerates by creating and revoking. */
  create?(request: {
    name: string;
    /** With `replaces`, that key’s length of life. It may be a fraction, and is rounded if within five minutes of a whole day. */
    lifetimeDays?: number;
    replaces?: KeyInfo;
    /** One for each of `fields`, by its name. */
    values?: Record<string, string | string[]>;
    requestId: string;
  }): Promise<IssuedKey>;
  /** It may keep the id, as long as `hint` or `createdAt` changes. */
  regenerate?(key: KeyInfo, request: { graceHours: number; requestId: string }): Promise<IssuedKey>;
  revoke?(key: KeyInfo): Promise<void>;
  rename?(key: KeyInfo, name: string): Promise<void>;
  /** Takes a key that the person got elsewhere. Throws `refused` if it is wrong. */
  adopt?(apiKey: string): Promise<void>;
  /** The answer that an earlier `requestId` got, if the backend remembers it. It must change nothing. */
  recover?(requestId: string): Promise<IssuedKey | undefined>;
  /** Choices of how long the old key lives on after `regenerate`. Default `[0]`. */
  graceHours?: number[];
  /** Choices for a new key, the first preselected, and null being no expiry. Default: no choice. */
  lifetimeDays?: (number | null)[];
  /** What a key's name must be. Default `required`. `unique` tells `ci` from `CI`. With `none` or a name left empty, `create` gets `''`. */
  names?: 'required' | 'unique' | 'optional' | 'none';
  /** What else a new key is given, such as its scopes. A row has each value under its field's name. */
  fields?: KeyField[];
}

/** A backend that knows the person by session, and gives each of them one key. */
export interface SingleKeyService {
  /** The account, and which key if it has several cards. While it is null or undefined, nothing is called. */
  id: string | null | undefined;
  /** The key that works now, or null before the first. Without it, the kit cannot tell what a lost answer did. */
  current?(): Promise<CurrentKey | null>;
  /** Makes a new key, stops the old one, and gives the new one. `key` is the object that `current` gave. */
  regenerate(key: CurrentKey | null, request: { requestId: string }): Promise<string | NewKey>;
  /** Takes a key that the person got elsewhere. Throws `refused` if it is wrong. */
  adopt?(apiKey: string): Promise<void>;
  /** The answer that an earlier `requestId` got, if the backend remembers it. It must change nothing. */
  recover?(requestId: string): Promise<NewKey | undefined>;
}

/** What a backend says of a person's one key. Further fields come back to it untouched. */
export interface CurrentKey {
  /** Already masked, and made from the key: its first or last characters. */
  hint?: string | null;
  createdAt?: Date | string | null;
  lastUsedAt?: Date | string | null;
}

type NewKey = Pick<IssuedKey, 'apiKey' | 'saved'>;

export interface KeyOption {
  value: string;
  label: string;
  description?: string;
}

export type KeyField = { name: string; label: string; description?: string; required?: boolean } & (
  | { type: 'text'; maxLength?: number; defaultValue?: string }
  | { type: 'select'; options: KeyOption[]; defaultValue?: string }
  | { type: 'checkboxes'; options: KeyOption[]; defaultValue?: string[] }
  | {
      /** None or one of each group, such as read or write. */
      type: 'levels';
      groups: { label: string; description?: string; options: KeyOption[] }[];
      defaultValue?: string[];
    }
);

/**
 * One key of the list. Further fields come back to the service untouched. A date may also be seconds, milliseconds
 * or microseconds since 1970. A time with no zone is UTC. An unclear one, such as `01.02.2027`, counts as none.
 */
export interface KeyInfo {
  id: string;
  name?: string | null;
  /** Already masked. */
  hint?: string | null;
  createdAt?: Date | string | null;
  lastUsedAt?: Date | string | null;
  expiresAt?: Date | string | null;
  /** It does not work now, and could again. */
  isDisabled?: boolean | null;
}

export interface IssuedKey {
  apiKey: string;
  id: string;
  /** False tells the person that the backend could not store the key. */
  saved?: boolean;
  /** What belongs with the key, such as an access key id. Each is shown once, as the key is, and is in
   * the download. One of under 12 characters is not masked in events. */
  extras?: { label: string; value: string }[];
}

export type KeyServiceErrorCode = 'signed_out' | 'forbidden' | 'rate_limited' | 'refused' | 'cancelled';

/** How an action on a service's keys failed. */
export type ServiceOutcomeCode =
  | Exclude<KeyServiceErrorCode, 'cancelled'>
  | 'busy'
  | 'changed_elsewhere'
  | 'failed'
  | 'key_lost'
  | 'unknown';

export type KeyListStatus = 'loading' | 'ready' | 'empty' | 'signed_out' | 'error';

/** `due`: older than `maxAgeDays`. `expiring`: in its last week. `unseen`: it appeared within 15 seconds of a request of ours, and was never shown. */
export type KeyState = 'active' | 'due' | 'expiring' | 'expired' | 'unseen';

/**
 * One line of the audit trail of a service's keys: plain JSON, never a key. `api_key_revocation_failed` also
 * follows a regeneration whose revoke failed.
 */
export interface ServiceAuditEvent {
  event:
    | 'api_key_created'
    | 'api_key_creation_failed'
    | 'api_key_regenerated'
    | 'api_key_regeneration_failed'
    | 'api_key_revoked'
    | 'api_key_revocation_failed';
  /** ISO 8601. */
  timestamp: string;
  reason: RotationReason;
  /** The new key masked, or else the hint of the key that was acted on. */
  key_hint: string | null;
  key_id?: string;
  key_name?: string;
  /** The outcome, on a failure. */
  code?: ServiceOutcomeCode;
  user_agent?: string;
  /** The fields of `audit`. */
  [field: string]: unknown;
}
