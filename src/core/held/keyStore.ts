import { isFuture } from '../age.js';
import { NO_ANSWER, PATIENCE_MS, quietly, whenRead, type OnError } from '../hostCode.js';
import { usableKey } from '../key.js';
import { problemIn } from '../problem.js';
import { announce, broadcast, listenForChange } from '../signals.js';
import type { KeyStorage, Problem, ProblemOptions } from '../types.js';

type Options = ProblemOptions & { storage: KeyStorage };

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
  setOptions(options: Options): void;
  save(key: string): Promise<void>;
  clear(): Promise<void>;
}

const isPlausible = (date: unknown): date is Date => date instanceof Date && +date > 0 && !isFuture(date);

/** One slot as an external store for React. */
export function createKeyStore(options: Options): KeyStore {
  let { storage } = options;
  let state = LOADING;
  let reads = 0;
  let answered = true;
  let mayBeStale = false;
  let notify: (() => void) | undefined;

  const problem = (during: Problem['during']): OnError =>
    problemIn(during, options, { oldKey: state.apiKey });

  function refresh(): void {
    const read = ++reads;
    const set = (patch: Partial<StoredKey>): void => {
      const next = { ...state, ...patch };
      // Only the latest read counts: answers can overtake each other.
      if (read !== reads || JSON.stringify(next) === JSON.stringify(state)) return;
      state = next;
      notify?.();
    };
    const unavailable: OnError = (error) => {
      if (read === reads && state.status !== 'unavailable') problem('load')(error);
      set({ ...LOADING, status: 'unavailable' });
    };
    const timer = setTimeout(unavailable, PATIENCE_MS, NO_ANSWER);
    const finish = (): void => {
      clearTimeout(timer);
      answered = true;
    };
    answered = false;
    whenRead(
      () => storage.load(),
      (value) => {
        finish();
        const apiKey = usableKey(value);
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
      () => storage.firstSeen?.(),
      (firstSeen) =>
        whenRead(
          () => storage.savedAt?.(),
          (date) => set({ savedAt: isPlausible(date) ? date : null, firstSeen: !!firstSeen }),
          problem('savedAt'),
        ),
      problem('firstSeen'),
    );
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
      void quietly(() => (stopHost = storage.subscribe?.(changed)), problem('subscribe'));
      // The slot may have changed between the render and now.
      if (answered) refresh();
      return () => {
        notify = undefined;
        stop();
        void quietly(stopHost as () => void);
      };
    },
    setOptions(next) {
      // An inline adapter over React state knows of a save only one render later.
      const reread = mayBeStale && next.storage !== storage;
      options = next;
      storage = next.storage;
      if (!reread) return;
      mayBeStale = false;
      refresh();
    },
    async save(key) {
      const usable = usableKey(key);
      if (!usable) throw new TypeError('save() needs a key. Use clear() to remove one.');
      await storage.save(usable);
      announce(storage.id);
    },
    async clear() {
      broadcast(storage.id, 'cleared');
      if (!storage.remove) throw new TypeError('clear() needs a storage with remove().');
      await storage.remove();
      announce(storage.id);
    },
  };
}
