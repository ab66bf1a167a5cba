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
import { problemReporter } from '../core/problem.js';
import { broadcast, emit, listenForChange } from '../core/signals.js';
import type { WithStorage } from '../core/storage/readAndSave.js';
import { forgetReplaced } from '../core/storage/replacedKeys.js';
import {
  applyChange,
  effectiveKey,
  LOADING,
  recordOf,
  updateSlot,
  type SlotChange,
  type SlotListener,
  type SlotRecord,
  type StoredKey,
} from '../core/storage/slot.js';
import type { Problem } from '../core/types.js';

export interface SlotSnapshot extends StoredKey {
  /** The service no longer accepts `apiKey`. */
  isDead: boolean;
}

export const NOT_READ: SlotSnapshot = { ...LOADING, isDead: false };

/** A date belongs to one key. */
const withKey = (stored: StoredKey, apiKey: string | null): StoredKey =>
  apiKey === stored.apiKey ? stored : { ...LOADING, status: 'ready', apiKey };

const isPlausible = (date: unknown): date is Date => date instanceof Date && +date > 0 && !isFuture(date);

/** Dates within a second count as one, or an inline `savedAt: () => new Date()` would render without end. */
const isSame = (a: SlotSnapshot, b: SlotSnapshot): boolean =>
  a.status === b.status &&
  a.apiKey === b.apiKey &&
  a.isDead === b.isDead &&
  a.firstSeen === b.firstSeen &&
  !a.savedAt === !b.savedAt &&
  Math.abs(Number(a.savedAt) - Number(b.savedAt)) < SECOND_MS;

/** One component's view of a slot's record, as an external store. It reads the component's storage into that record. */
export class SlotObserver {
  readonly #id: string;
  #options: WithStorage;
  #snapshot = NOT_READ;
  /** Its own until it subscribes, since a render must change nothing outside its component. Then the record's. */
  #reads = new ReadOrder();
  #hasSubscribed = false;
  #lastRead: { isOpen: boolean; isLatest: () => boolean } | undefined;
  /** Until its read is answered it does not draw the record, whose key may be the last person's. */
  #isAwaitingRead = true;
  #mayBeStale = false;
  /** The methods that have returned a promise. They may ask a server, so no render calls them. */
  readonly #asyncMethods = new Set<'load' | 'date'>();

  constructor(options: WithStorage) {
    this.#id = options.storage.id;
    this.#options = options;
  }

  readonly getSnapshot = (): SlotSnapshot => {
    if (!this.#lastRead) this.#read();
    return this.#snapshot;
  };

  readonly subscribe = (onChange: () => void): (() => void) => {
    const id = this.#id;
    const listener: SlotListener = (record, change) => {
      this.#show(record, change);
      onChange();
    };
    this.#isAwaitingRead = true;
    updateSlot(id, { type: 'subscribed', listener, reads: this.#reads });
    this.#reads = recordOf(id).reads!;
    this.#hasSubscribed = true;

    const onStorageChange = (): void => {
      this.#mayBeStale = true;
      this.#read();
    };
    let stopHost: unknown;
    void callSafely(
      () => (stopHost = this.#options.storage.subscribe?.(onStorageChange)),
      this.#problem('subscribe'),
    );
    // The slot may have changed between the render and now.
    if (this.#lastRead?.isOpen) this.#lastRead.isLatest = this.#supersedeReads();
    else this.#read();
    return stopAll(
      listenForChange(id, onStorageChange),
      () => callSafely(stopHost as () => void),
      () => updateSlot(id, { type: 'unsubscribed', listener }),
    );
  };

  setOptions(options: WithStorage): void {
    const isNewObject = options.storage !== this.#options.storage;
    this.#options = options;
    // An inline storage over React state has its key in its closure, so each new one may give another.
    if (!isNewObject || !(this.#mayBeStale || this.#isWorthReading())) return;
    this.#mayBeStale = false;
    this.#read();
  }

  readonly save = async (key: string): Promise<void> => {
    const usable = usableKey(key);
    if (!usable) throw new TypeError('save() needs a key. Use clear() to remove one.');
    await this.#options.storage.save(usable);
    emit(this.#id);
  };

  readonly clear = async (): Promise<void> => {
    broadcast(this.#id, 'cleared');
    forgetReplaced();
    const { storage } = this.#options;
    if (!storage.remove) throw new TypeError('clear() needs a storage with remove().');
    await storage.remove();
    emit(this.#id);
  };

  #show(record: SlotRecord, change: SlotChange): void {
    if (change.type === 'loaded') this.#isAwaitingRead = false;
    let stored: StoredKey = this.#isAwaitingRead ? this.#snapshot : record.stored;
    // Another component's failed read must not take this one's key away.
    if (change.type === 'loadFailed' && this.#isAwaitingRead) {
      if (stored.status !== 'unavailable') this.#problem('load')(change.error);
      stored = { ...LOADING, status: 'unavailable' };
    }
    const apiKey = effectiveKey(this.#id, stored.apiKey);
    const next = { ...withKey(stored, apiKey), isDead: record.deadKeys.includes(apiKey!) };
    if (!isSame(next, this.#snapshot)) this.#snapshot = next;
  }

  #supersedeReads(): () => boolean {
    this.#reads.cancel();
    return this.#reads.start();
  }

  #read(): void {
    const read = { isOpen: true, isLatest: this.#supersedeReads() };
    this.#lastRead = read;
    this.#isAwaitingRead = true;
    const publish = (change: SlotChange): void => {
      if (!read.isLatest()) return;
      if (this.#hasSubscribed) updateSlot(this.#id, change);
      else this.#show(applyChange(recordOf(this.#id), change), change);
    };
    const fail: OnError = (error) => publish({ type: 'loadFailed', error });
    const timer = setTimeout(fail, HOST_TIMEOUT_MS, NO_ANSWER);
    const finish = (): void => {
      clearTimeout(timer);
      read.isOpen = false;
    };
    whenRead(
      () => this.#rememberIfAsync('load', this.#options.storage.load()),
      (loaded) => {
        finish();
        const apiKey = effectiveKey(this.#id, loaded);
        const stored: StoredKey = {
          ...withKey(this.#snapshot, apiKey),
          status: 'ready',
        };
        publish({ type: 'loaded', stored });
        if (apiKey) this.#readDate((date) => publish({ type: 'loaded', stored: { ...stored, ...date } }));
      },
      (error) => {
        finish();
        fail(error);
      },
    );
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
    if (this.#asyncMethods.has('load')) return false;
    try {
      return (
        !this.#asyncMethods.has('date') ||
        effectiveKey(this.#id, this.#options.storage.load()) !== this.#snapshot.apiKey
      );
    } catch {
      return true;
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
