import type { Values } from '../api-keys/model/values.js';
import { DAY_MS } from '../core/age.js';
import { maskKey, randomHex } from '../core/key.js';
import { KeyServiceError } from '../core/service/errors.js';
import type { IssuedKey, KeyInfo, KeyService } from '../core/service/types.js';

/** A key to add. Further fields, such as `scopes`, are listed as they are. */
export type MockKey = Partial<KeyInfo> | (Partial<KeyInfo> & Record<string, unknown>);

/** The ways in which real backends differ. Each can be changed at any time, on the mock itself. */
export interface MockQuirks extends Pick<KeyService, 'names' | 'fields'> {
  /** How long a change takes to show in the list. Default 0. */
  lagMs?: number;
  /** The list gives this many keys at most, and does not say that there are more. */
  listLimit?: number;
  /** Whether the list has the newest key first. */
  newestFirst?: boolean;
  /** Whether ids count from 1, so that they repeat in other accounts. */
  countsIds?: boolean;
  /** Whether a taken name is refused, though `names` does not say so. */
  uniqueNames?: boolean;
  /** What the backend makes of a name, as in `my-laptop` for "My Laptop". */
  rewriteName?: (name: string) => string;
  /** How the list masks a key. Default: its prefix and last four characters. */
  hintOf?: (apiKey: string) => string;
  /** Whether `regenerate` keeps a key's id. */
  keepsId?: boolean;
  /** Whether an account has one key, which `create` replaces under the same id. */
  createKeepsId?: boolean;
  /** What comes with each new key, such as an access key id. */
  extrasOf?: (key: IssuedKey) => IssuedKey['extras'];
}

const fromNow = (ms: number): Date => new Date(Date.now() + ms);
const timeOf = (date: KeyInfo['createdAt']): number => (date ? +new Date(date) : NaN);

/** One account's keys, as its database has them. */
export class KeyTable {
  readonly #prefix: string;
  readonly #quirks: () => MockQuirks;
  readonly #keys = new Map<string, { apiKey: string; info: KeyInfo; lifeMs: number }>();
  /** The list after each change, and when a reader first gets it. */
  #versions: { from: number; list: KeyInfo[] }[] = [];
  #count = 0;

  constructor(accountId: string, quirks: () => MockQuirks) {
    this.#prefix = `${accountId.slice(-6)}-`;
    this.#quirks = quirks;
  }

  all(): KeyInfo[] {
    return [...this.#keys.values()].map(({ info }) => ({ ...info }));
  }

  /** What a reader gets: perhaps late, perhaps cut short. */
  list(): KeyInfo[] {
    const { lagMs, listLimit, newestFirst } = this.#quirks();
    const seen = lagMs ? this.#versions.filter(({ from }) => from <= Date.now()).at(-1)?.list : this.all();
    const list = (seen ?? []).map((info) => ({ ...info }));
    return (newestFirst ? list.reverse() : list).slice(0, listLimit);
  }

  works(apiKey: string): boolean {
    const key = [...this.#keys.values()].find((other) => other.apiKey === apiKey);
    return !!key && !key.info.isDisabled && !(timeOf(key.info.expiresAt) <= Date.now());
  }

  add(key?: MockKey, apiKey: string = `sk_test_${randomHex(20)}`): IssuedKey {
    const id = `${this.#quirks().countsIds ? '' : this.#prefix}${++this.#count}`;
    const info = { id, hint: (this.#quirks().hintOf ?? maskKey)(apiKey), createdAt: new Date(), ...key };
    // Kept apart, since a grace period moves `expiresAt`.
    const lifeMs = timeOf(key?.expiresAt) - timeOf(info.createdAt);
    this.#keys.set(info.id, { apiKey, info, lifeMs });
    this.#commit();
    const extras = this.#quirks().extrasOf?.({ apiKey, id: info.id });
    return { apiKey, id: info.id, ...(extras && { extras }) };
  }

  remove(id: string): void {
    this.#keys.delete(id);
    this.#commit();
  }

  create(askedName: string, lifetimeDays?: number, values: Values = {}): IssuedKey {
    const { createKeepsId, fields = [] } = this.#quirks();
    const name = this.#acceptName(askedName);
    const missing = fields.find((field) => field.required && !values[field.name]?.length);
    if (missing) throw new KeyServiceError('refused', { message: 'This is required.', field: missing.name });
    const kept = createKeepsId ? this.all()[0] : undefined;
    const expiresAt = lifetimeDays ? fromNow(lifetimeDays * DAY_MS) : null;
    // Backends give a list back in an order of their own.
    const stored = Object.entries(values).map(([field, value]) => [
      field,
      Array.isArray(value) ? [...value].sort() : value,
    ]);
    return this.add({ ...Object.fromEntries(stored), name, expiresAt, ...(kept && { id: kept.id }) });
  }

  rename(id: string, askedName: string): void {
    this.find(id).name = this.#acceptName(askedName, id);
    this.#commit();
  }

  regenerate(id: string, graceHours: number): IssuedKey {
    const old = this.find(id);
    const { lifeMs } = this.#keys.get(id)!;
    const graceEnd = fromNow((graceHours * DAY_MS) / 24);
    if (!graceHours) this.#keys.delete(id);
    else if (!(timeOf(old.expiresAt) < +graceEnd)) old.expiresAt = graceEnd;
    const { fields = [] } = this.#quirks();
    return this.add({
      ...Object.fromEntries(
        Object.entries(old).filter(([field]) => fields.some(({ name }) => name === field)),
      ),
      name: old.name,
      ...(lifeMs > 0 && { expiresAt: fromNow(lifeMs) }),
      ...(this.#quirks().keepsId && { id }),
    });
  }

  find(id: string): KeyInfo {
    const found = this.#keys.get(id);
    if (!found) throw new KeyServiceError('refused', { message: 'There is no such key.' });
    return found.info;
  }

  #acceptName(asked: string, ownId?: string): string | null {
    const { rewriteName, uniqueNames, names } = this.#quirks();
    const name = rewriteName?.(asked) ?? asked;
    const isTaken = this.all().some((key) => key.name === name && key.id !== ownId);
    const field = names === 'unique' ? 'name' : undefined;
    if (isTaken && (uniqueNames || field))
      throw new KeyServiceError('refused', { message: 'A key with that name already exists.', field });
    return names === 'none' ? null : name;
  }

  #commit(): void {
    const { lagMs = 0 } = this.#quirks();
    const version = { from: Date.now() + lagMs, list: this.all() };
    this.#versions = lagMs ? [...this.#versions, version] : [version];
  }
}
