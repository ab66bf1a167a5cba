import { listen } from '../core/changes.js';
import { PATIENCE_MS, quietly } from '../core/hostCode.js';
import { usableKey } from '../core/key.js';
import type { KeyStorage, MaybePromise } from '../core/types.js';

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
  getStorage(): KeyStorage;
  setStorage(storage: KeyStorage): void;
}

/** Like `then`, but at once for a plain value, so that synchronous storage never flashes "loading". */
function whenRead<T>(
  read: () => MaybePromise<T>,
  onValue: (value: T) => void,
  onError = (): void => {},
): void {
  try {
    const value = read();
    if ((value as PromiseLike<T> | null)?.then) Promise.resolve(value).then(onValue).catch(onError);
    else onValue(value as T);
  } catch {
    onError();
  }
}

/** One slot as an external store for React. */
export function createKeyStore(storage: KeyStorage): KeyStore {
  let state = LOADING;
  let reads = 0;
  let answered = true;
  let mayBeStale = false;
  let notify: (() => void) | undefined;

  function refresh(): void {
    const read = ++reads;
    const set = (patch: Partial<StoredKey>): void => {
      const next = { ...state, ...patch };
      // Only the latest read counts: answers can overtake each other.
      if (read !== reads || JSON.stringify(next) === JSON.stringify(state)) return;
      state = next;
      notify?.();
    };
    const unavailable = (): void => set({ ...LOADING, status: 'unavailable' });
    const timer = setTimeout(unavailable, PATIENCE_MS);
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
      () => {
        finish();
        unavailable();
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
          (date) => set({ savedAt: date instanceof Date && +date > 0 ? date : null, firstSeen: !!firstSeen }),
        ),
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
      const stop = listen(storage.id, changed);
      let stopHost: unknown;
      void quietly(() => (stopHost = storage.subscribe?.(changed)));
      // The slot may have changed between the render and now.
      if (answered) refresh();
      return () => {
        notify = undefined;
        stop();
        void quietly(stopHost as () => void);
      };
    },
    getStorage: () => storage,
    setStorage(next) {
      // An inline adapter over React state knows of a save only one render later.
      const reread = mayBeStale && next !== storage;
      storage = next;
      if (!reread) return;
      mayBeStale = false;
      refresh();
    },
  };
}
