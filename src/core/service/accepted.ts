// What the components accept as a `service`. It is wider than the types in types.ts, which hosts also call.
import type { MaybePromise } from '../types.js';
import type { CurrentKey, IssuedKey, KeyInfo, KeyService, SingleKeyService } from './types.js';

/** A `Response` with the answer as JSON, or a failure as a value, which is how a Server Action refuses. */
type Given<Answer> = MaybePromise<
  Answer | Pick<Response, 'status' | 'text'> | { error: NonNullable<unknown> }
>;

type Id = string | number;
type NewKeyObject = { apiKey: string } | { api_key: string };
type NewKey<Rest> = string | (NewKeyObject & Rest);
type NewSingleKey = NewKey<Pick<IssuedKey, 'saved' | 'extras'>>;
type NewListedKey = NewKey<{ id: Id } & Pick<IssuedKey, 'saved' | 'extras'>>;
type ArgumentsOf<Service, Name extends keyof Service> = Parameters<
  Extract<Service[Name], (...args: never[]) => unknown>
>;

/** A `SingleKeyService` whose functions may also give a `Response` or `{ error }`, or throw an error with a status. */
export interface SingleKeyServiceLike {
  /** The account, and which key if it has several cards. While it is null or undefined, nothing is called. */
  id: Id | null | undefined;
  /** The key that works now, or null before the first. Without it, the kit cannot tell what a lost answer did. */
  current?(): Given<CurrentKey | NewKeyObject | null | ''>;
  /** `current` gives the key itself, as `apiKey`. The card then lets the person show and copy it at any time. */
  readable?: boolean;
  /** What `current` gave on the server. The card draws it until its first read ends. Leave any `apiKey` out of it. */
  initial?: CurrentKey | null | '' | { error: NonNullable<unknown> };
  /** Makes a new key, stops the old one, and gives the new one. `key` is what `current` gave. Without it, the card is read-only. */
  regenerate?(...args: ArgumentsOf<SingleKeyService, 'regenerate'>): Given<NewSingleKey>;
  /** Stops the key, and makes no other. With it and `current`, the card has Revoke. */
  revoke?(key: CurrentKey): unknown;
  /** Takes a key that the person got elsewhere, and refuses a wrong one. */
  adopt?(apiKey: string): unknown;
  /** The answer that an earlier `requestId` got, if the backend remembers it. It must change nothing. */
  recover?(requestId: string): Given<NewSingleKey | null | undefined>;
}

/** A `KeyService` whose functions may also give a `Response` or `{ error }`, or throw an error with a status. */
export interface KeyServiceLike extends Pick<KeyService, 'graceHours' | 'lifetimeDays' | 'names' | 'fields'> {
  /** The account: equal ids are the same keys. While it is null or undefined, nothing is called. */
  id: Id | null | undefined;
  /** All keys that work, and expired ones if it likes; no revoked ones. */
  list(): Given<(Omit<KeyInfo, 'id'> & { id: Id })[]>;
  /** `replaces` is given when the kit regenerates by creating and revoking. */
  create?(...args: ArgumentsOf<KeyService, 'create'>): Given<NewListedKey>;
  /** It may keep the id, as long as `hint` or `createdAt` changes. */
  regenerate?(...args: ArgumentsOf<KeyService, 'regenerate'>): Given<NewListedKey>;
  revoke?(key: KeyInfo): unknown;
  rename?(key: KeyInfo, name: string): unknown;
  /** Takes a key that the person got elsewhere, and refuses a wrong one. */
  adopt?(apiKey: string): unknown;
  /** The answer that an earlier `requestId` got, if the backend remembers it. It must change nothing. */
  recover?(requestId: string): Given<NewListedKey | null | undefined>;
}

/** `Props`, with other types for some of them. Unlike `Omit`, it keeps their order and their comments for Storybook. */
export type WithTypes<Props, Types> = {
  [Name in keyof Props]: Name extends keyof Types ? Types[Name] : Props[Name];
};

/** `Props`, with a wider `service`. */
export type WithService<Props, Service> = WithTypes<Props, { service: Service | null | undefined }>;
