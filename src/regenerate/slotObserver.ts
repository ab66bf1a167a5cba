import { isFuture, SECOND_MS } from '../core/age.js';
import { callSafely, HOST_TIMEOUT_MS, isPromise, NO_ANSWER, whenRead, type OnError } from '../core/async.js';
import { usableKey } from '../core/key.js';
import { problemIn } from '../core/problem.js';
import { broadcast, emit, listenForChange } from '../core/signals.js';
import type { WithStorage } from '../core/storage/slot.js';
import { effectiveKey, REPLACED_ENTRY } from '../core/storage/slotMemory.js';
import type { Problem } from '../core/types.js';

export interface StoredKey {
  /** `'unavailable'` when storage throws, or has not answered for ten seconds. */
  status: 'loading' | 'ready' | 'unavailable';
  apiKey: string | null;
  savedAt: Date | null;
  /** True when `savedAt` is only when the key was found. */
  firstSeen: boolean;
}

export const LOADING: StoredKey = { status: 'loading', apiKey: null, savedAt: null, firstSeen: false };

export interface KeyStore {
  getState(): StoredKey;
  subscribe(onChange: () => void): () => void;
  setOptions(options: WithStorage): void;
  save(key: string): Promise<void>;
  clear(): Promise<void>;
}

const isPlausible = (date: unknown): date is Date => date instanceof Date && +date > 0 && !isFuture(date);

/** Dates within a second count as one, or an inline `savedAt: () => new Date()` would render without end. */
const isSame = (a: StoredKey, b: StoredKey): boolean =>
  a.status === b.status &&
  a.apiKey === b.apiKey &&
  a.firstSeen === b.firstSeen &&
  !a.savedAt === !b.savedAt &&
  Math.abs(Number(a.savedAt) - Number(b.savedAt)) < SECOND_MS;

/** One slot as an external store for React. */
export function createKeyStore(options: WithStorage): KeyStore {
  let { storage } = options;
  let state = LOADING;
  let reads = 0;
  let answered = true;
  let mayBeStale = false;
  /** The methods that have returned a promise. They may ask a server, so no render calls them. */
  const asyncMethods = new Set<'load' | 'date'>();
  let notify: (() => void) | undefined;

  const problem = (during: Problem['during']): OnError =>
    problemIn(during, options, { oldKey: state.apiKey });

  function rememberIfAsync<T>(method: 'load' | 'date', answer: T): T {
    if (isPromise(answer)) asyncMethods.add(method);
    else if (method === 'load') asyncMethods.delete(method);
    return answer;
  }

  function refresh(): void {
    const read = ++reads;
    const set = (patch: Partial<StoredKey>): void => {
      const next = { ...state, ...patch };
      // Only the latest read counts: answers can overtake each other.
      if (read !== reads || isSame(next, state)) return;
      state = next;
      notify?.();
    };
    const unavailable: OnError = (error) => {
      if (read === reads && state.status !== 'unavailable') problem('load')(error);
      set({ ...LOADING, status: 'unavailable' });
    };
    const timer = setTimeout(unavailable, HOST_TIMEOUT_MS, NO_ANSWER);
    const finish = (): void => {
      clearTimeout(timer);
      answered = true;
    };
    answered = false;
    whenRead(
      () => rememberIfAsync('load', storage.load()),
      (value) => {
        finish();
        const apiKey = effectiveKey(storage.id, value);
        set({ ...(apiKey !== state.apiKey && LOADING), status: 'ready', apiKey });
        if (apiKey) readDate(set);
      },
      (error) => {
        finish();
        unavailable(error);
      },
    );
  }

  /** Apart from the key, so that a slow or broken date delays nothing. */
  function readDate(set: (patch: Partial<StoredKey>) => void): void {
    whenRead(
      () => rememberIfAsync('date', storage.firstSeen?.()),
      (firstSeen) =>
        whenRead(
          () => rememberIfAsync('date', storage.savedAt?.()),
          (date) => set({ savedAt: isPlausible(date) ? date : null, firstSeen: !!firstSeen }),
          problem('savedAt'),
        ),
      problem('firstSeen'),
    );
  }

  /** Whether a read after a render is worth it: it asks no server, or the key has changed. */
  function isWorthReading(): boolean {
    if (asyncMethods.has('load')) return false;
    try {
      return !asyncMethods.has('date') || effectiveKey(storage.id, storage.load()) !== state.apiKey;
    } catch {
      return true;
    }
  }

  return {
    getState() {
      if (!reads) refresh();
      return state;
    },
    subscribe(onChange) {
      notify = onChange;
      const changed = (): void => {
        mayBeStale = true;
        refresh();
      };
      const stop = listenForChange(storage.id, changed);
      let stopHost: unknown;
      void callSafely(() => (stopHost = storage.subscribe?.(changed)), problem('subscribe'));
      // The slot may have changed between the render and now.
      if (answered) refresh();
      return () => {
        notify = undefined;
        stop();
        void callSafely(stopHost as () => void);
      };
    },
    setOptions(next) {
      const isNewObject = next.storage !== storage;
      options = next;
      storage = next.storage;
      // An inline storage over React state has its key in its closure, so each new one may give another.
      if (!isNewObject || !(mayBeStale || isWorthReading())) return;
      mayBeStale = false;
      refresh();
    },
    async save(key) {
      const usable = usableKey(key);
      if (!usable) throw new TypeError('save() needs a key. Use clear() to remove one.');
      await storage.save(usable);
      emit(storage.id);
    },
    async clear() {
      broadcast(storage.id, 'cleared');
      void callSafely(() => localStorage.removeItem(REPLACED_ENTRY));
      if (!storage.remove) throw new TypeError('clear() needs a storage with remove().');
      await storage.remove();
      emit(storage.id);
    },
  };
}
