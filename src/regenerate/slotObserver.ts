import { isFuture, SECOND_MS } from '../core/age.js';
import {
  callSafely,
  HOST_TIMEOUT_MS,
  isPromise,
  NO_ANSWER,
  ReadOrder,
  stopAll,
  whenRead,
  type OnError,
} from '../core/async.js';
import { usableKey } from '../core/key.js';
import { warnOfClear } from '../core/page/warnings.js';
import { problemReporter } from '../core/problem.js';
import { broadcast, emit, listen, listenForChange } from '../core/signals.js';
import { localKeyStorage } from '../core/storage/builtIn.js';
import type { WithStorage } from '../core/storage/readAndSave.js';
import { forgetReplaced } from '../core/storage/replacedKeys.js';
import { effectiveKey, loadBatched, recordOf, updateSlot } from '../core/storage/slot.js';
import type { Problem } from '../core/types.js';

export interface StoredKey {
  /** `'unavailable'` when storage throws, or has not answered for ten seconds. */
  status: 'loading' | 'ready' | 'unavailable';
  apiKey: string | null;
  savedAt: Date | null;
  /** True when `savedAt` is only when the key was found. */
  firstSeen: boolean;
}

export interface SlotSnapshot extends StoredKey {
  /** The service no longer accepts `apiKey`. */
  isDead: boolean;
  /** The key that replaces it is being saved. */
  isSaving: boolean;
}

export const LOADING: SlotSnapshot = {
  status: 'loading',
  apiKey: null,
  savedAt: null,
  firstSeen: false,
  isDead: false,
  isSaving: false,
};

const isPlausible = (date: unknown): date is Date => date instanceof Date && +date > 0 && !isFuture(date);

/** Dates within a second count as one, or an inline `savedAt: () => new Date()` would render without end. */
const isSame = (a: SlotSnapshot, b: SlotSnapshot): boolean =>
  a.status === b.status &&
  a.apiKey === b.apiKey &&
  a.isDead === b.isDead &&
  a.isSaving === b.isSaving &&
  a.firstSeen === b.firstSeen &&
  !a.savedAt === !b.savedAt &&
  Math.abs(Number(a.savedAt) - Number(b.savedAt)) < SECOND_MS;

/**
 * A slot as one component's external store: what its storage gives, with what the slot's record knows. Each
 * component reads for itself, since a key that another one read earlier may be the last person's.
 */
export class SlotObserver {
  readonly #id: string;
  #options: WithStorage;
  #snapshot = LOADING;
  #onChange: (() => void) | undefined;
  #hasRead = false;
  #isLoadOpen = false;
  /** Storage has changed, and the next render may bring an inline storage that has the new key. */
  #awaitsNewStorage = false;
  readonly #reads = new ReadOrder();
  /** The methods that have returned a promise. They may ask a server, so no render calls them. */
  readonly #asyncMethods = new Set<'load' | 'date'>();
  readonly #isKeyDead: Record<string, boolean>;

  /** `isKeyDead` is the component's copy of the record's, which is forgotten while the component is hidden or has another slot. */
  constructor(options: WithStorage, isKeyDead: Record<string, boolean> = {}) {
    this.#id = options.storage.id;
    this.#options = options;
    this.#isKeyDead = isKeyDead;
  }

  readonly getSnapshot = (): SlotSnapshot => {
    if (!this.#hasRead) this.#read();
    return this.#snapshot;
  };

  readonly subscribe = (onChange: () => void): (() => void) => {
    this.#onChange = onChange;
    const listener = (): void => this.#update({});
    updateSlot(this.#id, { type: 'subscribed', listener });
    const onStorageChange = (): void => {
      this.#awaitsNewStorage = true;
      this.#read();
    };
    let stopHost: unknown;
    void callSafely(
      () => (stopHost = this.#options.storage.subscribe?.(onStorageChange)),
      this.#problem('subscribe'),
    );
    // The slot may have changed between the render and now.
    if (!this.#isLoadOpen) this.#read();
    return stopAll(
      listenForChange(this.#id, onStorageChange),
      listen(this.#id, (signal) => signal === 'reset' && this.#forgetDeadKeys()),
      () => callSafely(stopHost as () => void),
      () => updateSlot(this.#id, { type: 'unsubscribed', listener }),
      () => {
        // `<Activity>` may show this component again, and to someone else.
        this.#snapshot = LOADING;
        this.#onChange = undefined;
        onChange();
      },
    );
  };

  setOptions(options: WithStorage): void {
    const isNewObject = options.storage !== this.#options.storage;
    this.#options = options;
    // An inline storage over React state has its key in its closure, so each new one may give another.
    if (!isNewObject || !(this.#awaitsNewStorage || this.#isWorthReading())) return;
    this.#awaitsNewStorage = false;
    this.#read();
  }

  /** Notices a host's own write to a synchronous storage, which fires no event, and tells every component. */
  checkForChange(): void {
    if (!this.#asyncMethods.has('load') && this.#hasChanged()) emit(this.#id);
  }

  /** After a read that failed. */
  reload(): void {
    this.#update({ status: 'loading' });
    emit(this.#id);
  }

  readonly save = async (key: string): Promise<void> => {
    const usable = usableKey(key);
    if (!usable) throw new TypeError('save() needs a key. Use clear() to remove one.');
    await this.#options.storage.save(usable);
    emit(this.#id);
  };

  readonly clear = async (): Promise<void> => {
    const { storage } = this.#options;
    warnOfClear(storage.id, () => storage.id === localKeyStorage().id && !storage.load());
    broadcast(this.#id, 'cleared');
    forgetReplaced();
    if (!storage.remove) throw new TypeError('clear() needs a storage with remove().');
    await storage.remove();
    emit(this.#id);
  };

  #update(patch: Partial<StoredKey>): void {
    const apiKey = effectiveKey(this.#id, { ...this.#snapshot, ...patch }.apiKey);
    const { isKeyDead, isSaving = false } = recordOf(this.#id);
    Object.assign(this.#isKeyDead, isKeyDead);
    // A date belongs to one key.
    const base: SlotSnapshot =
      apiKey === this.#snapshot.apiKey ? this.#snapshot : { ...LOADING, status: 'ready' };
    const next = { ...base, ...patch, apiKey, isSaving, isDead: this.#isKeyDead[apiKey!] === true };
    if (isSame(next, this.#snapshot)) return;
    this.#snapshot = next;
    this.#onChange?.();
  }

  #forgetDeadKeys(): void {
    for (const key in this.#isKeyDead) delete this.#isKeyDead[key];
    this.#update({});
  }

  #read(): void {
    this.#hasRead = this.#isLoadOpen = true;
    const isLatest = this.#reads.cancelAndStart();
    const update = (patch: Partial<StoredKey>): unknown => isLatest() && this.#update(patch);
    const fail: OnError = (error) => {
      if (isLatest() && this.#snapshot.status !== 'unavailable') this.#problem('load')(error);
      update({ status: 'unavailable', apiKey: null });
    };
    const timer = setTimeout(fail, HOST_TIMEOUT_MS, NO_ANSWER);
    const finish = (): void => {
      clearTimeout(timer);
      this.#isLoadOpen = false;
    };
    whenRead(
      () => this.#load(),
      (loaded) => {
        finish();
        const apiKey = usableKey(loaded);
        update({ status: 'ready', apiKey });
        if (apiKey) this.#readDate(update);
      },
      (error) => {
        finish();
        fail(error);
      },
    );
  }

  #load(): unknown {
    const { storage } = this.#options;
    const remember = (loaded: unknown): unknown => this.#rememberIfAsync('load', loaded);
    return this.#asyncMethods.has('load')
      ? loadBatched(storage, { isMounted: true }).then(({ loaded }) => remember(loaded))
      : remember(storage.load());
  }

  /** Apart from the key, so that a slow or broken date delays nothing. */
  #readDate(onDate: (date: Pick<StoredKey, 'savedAt' | 'firstSeen'>) => void): void {
    whenRead(
      () => this.#rememberIfAsync('date', this.#options.storage.firstSeen?.()),
      (firstSeen) =>
        whenRead(
          () => this.#rememberIfAsync('date', this.#options.storage.savedAt?.()),
          (date) => onDate({ savedAt: isPlausible(date) ? date : null, firstSeen: !!firstSeen }),
          this.#problem('savedAt'),
        ),
      this.#problem('firstSeen'),
    );
  }

  /** Whether a read after a render is worth it: it asks no server, or the key has changed. */
  #isWorthReading(): boolean {
    return !this.#asyncMethods.has('load') && (!this.#asyncMethods.has('date') || this.#hasChanged());
  }

  #hasChanged(): boolean {
    const { status, apiKey } = this.#snapshot;
    try {
      const loaded: unknown = this.#options.storage.load();
      void callSafely(() => loaded); // It may have turned into a promise, which a whole read then deals with.
      return isPromise(loaded) || status !== 'ready' || effectiveKey(this.#id, loaded) !== apiKey;
    } catch {
      return status !== 'unavailable';
    }
  }

  #rememberIfAsync<T>(method: 'load' | 'date', answer: T): T {
    if (isPromise(answer)) this.#asyncMethods.add(method);
    else if (method === 'load') this.#asyncMethods.delete(method);
    return answer;
  }

  #problem(during: Problem['during']): OnError {
    return problemReporter(during, this.#options, { oldKey: this.#snapshot.apiKey });
  }
}
