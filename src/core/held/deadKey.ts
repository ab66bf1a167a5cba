/** The key that one card knows to be dead, from its check on mount or from an attempt. */
export interface DeadKey {
  get(): string | undefined;
  subscribe(onChange: () => void): () => void;
  /** Asks the service about the first key that it is given, and no other. */
  checkOnce(key: string, keyWorks: () => Promise<boolean | undefined>): void;
  /** An attempt found `key` dead; with none, a pasted key has proved that wrong. */
  set(key?: string): void;
}

export function createDeadKey(): DeadKey {
  let dead: string | undefined;
  let isChecked = false;
  let notify: (() => void) | undefined;

  function set(key?: string): void {
    dead = key;
    notify?.();
  }

  return {
    get: () => dead,
    subscribe(onChange) {
      notify = onChange;
      return () => (notify = undefined);
    },
    checkOnce(key, keyWorks) {
      if (isChecked) return;
      isChecked = true;
      // A late answer must not replace a dead key that an attempt has found since.
      void keyWorks().then((works) => works === false && set(dead ?? key));
    },
    set,
  };
}
