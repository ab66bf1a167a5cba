import { isFuture } from '../age.js';
import { fingerprint, usableKey } from '../key.js';
import { emit, listenForChange } from '../signals.js';
import type { KeyStorage } from '../types.js';

const DEFAULT_NAME = 'syncline_user_api_key';

/** Stored beside the key. `print` ties the date to one key, so a host's own write is noticed. */
interface DateEntry {
  v: 1;
  at: number;
  print: string;
  /** The key was found in storage, so `at` is only when we first saw it. */
  seen: boolean;
}

/** Hooks such as `useLocalStorage` keep the key JSON-quoted. */
const isQuoted = (raw: string | null): raw is string => /^".*"$/.test(raw ?? '');

/** Undefined if it is missing or damaged. */
function parseDate(json: string | null): DateEntry | undefined {
  try {
    const entry = JSON.parse(json!) as DateEntry;
    return entry.at > 0 && +new Date(entry.at) === entry.at ? entry : undefined;
  } catch {
    return undefined;
  }
}

function webStorage(area: 'localStorage' | 'sessionStorage', name: string): KeyStorage {
  const id = `${area}:${name}`;
  const dateName = `${name}:keyturn`;
  // Looked up on each use: reading the property throws when storage is blocked.
  const read = (entry: string): string | null => globalThis[area].getItem(entry);

  function load(): string | null {
    const raw = read(name);
    try {
      return usableKey(isQuoted(raw) ? JSON.parse(raw) : raw);
    } catch {
      return null; // Broken quoting is no key, and must not block saving a real one.
    }
  }

  function writeDate(key: string, seen: boolean): DateEntry | undefined {
    const entry: DateEntry = { v: 1, at: Date.now(), print: fingerprint(key), seen };
    try {
      globalThis[area].setItem(dateName, JSON.stringify(entry));
      return entry;
    } catch {
      return undefined; // The key matters; its date does not.
    }
  }

  function readDate(): DateEntry | undefined {
    const key = load();
    if (!key) return undefined;
    const entry = parseDate(read(dateName));
    if (entry?.print !== fingerprint(key)) return writeDate(key, true);
    // It may be today's clock that is wrong, so a date in the future is kept for a later visit.
    return isFuture(entry.at) ? undefined : entry;
  }

  /** Another tab can get a new key before its date, and then overwrites that date with "first seen". */
  function restoreSaveDate({ oldValue, newValue }: StorageEvent): void {
    const [before, after] = [parseDate(oldValue), parseDate(newValue)];
    const wasOverwritten = before?.seen === false && after?.seen && after.print === before.print;
    if (wasOverwritten && read(dateName) === newValue) globalThis[area].setItem(dateName, oldValue!);
  }

  return {
    id,
    load,
    save(key) {
      // Saving the same key again does not make it younger.
      const isNew = load() !== key;
      globalThis[area].setItem(name, isQuoted(read(name)) ? JSON.stringify(key) : key);
      if (isNew) writeDate(key, false);
      emit(id);
    },
    remove() {
      globalThis[area].removeItem(name);
      globalThis[area].removeItem(dateName);
      emit(id);
    },
    savedAt() {
      const entry = readDate();
      return entry ? new Date(entry.at) : null;
    },
    firstSeen: () => readDate()?.seen !== false,
    subscribe(onChange) {
      function onStorage(event: StorageEvent): void {
        if (event.key === dateName) restoreSaveDate(event);
        // A null key means that the whole area was cleared.
        if ([name, dateName, null].includes(event.key)) onChange();
      }
      const stop = listenForChange(id, onChange);
      addEventListener('storage', onStorage);
      return () => {
        stop();
        removeEventListener('storage', onStorage);
      };
    },
  };
}

/** Keeps the key in `localStorage`, as a raw string under `name`: by default `syncline_user_api_key`. */
export const localKeyStorage = (name: string = DEFAULT_NAME): KeyStorage => webStorage('localStorage', name);

/** Keeps the key in `sessionStorage` under `name`, by default `syncline_user_api_key`: one tab, until it closes. */
export const sessionKeyStorage = (name: string = DEFAULT_NAME): KeyStorage =>
  webStorage('sessionStorage', name);

/** Keeps the key in a variable. Each call is a slot of its own. */
export function memoryKeyStorage(initialKey?: string | null): KeyStorage {
  // A counter would repeat in another tab, and the two unrelated storages would then share a lock.
  const id = `memory:${Math.random()}`;
  let key = usableKey(initialKey);
  let date = new Date();
  let seen = true;

  function save(next: string | null): void {
    if (next === key) return;
    key = next;
    date = new Date();
    seen = false;
    emit(id);
  }

  return {
    id,
    load: () => key,
    save,
    remove: () => save(null),
    savedAt: () => (key ? date : null),
    firstSeen: () => seen,
    subscribe: (onChange) => listenForChange(id, onChange),
  };
}
