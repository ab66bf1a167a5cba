type Registry = Record<string, unknown>;

let cached: Registry | undefined;

const registry = (): Registry =>
  (cached ??= (globalThis as Record<symbol, Registry | undefined>)[Symbol.for('keyturn.1')] ??= {});

/**
 * State of the whole page or process, made on first use. It hangs on `globalThis` because an app can
 * end up with two copies of this package, and they must share one lock and one waiting key.
 */
export const shared = <T>(name: string, create: () => T): T => (registry()[name] ??= create()) as T;

/** Its next use makes it anew. */
export const forgetShared = (name: string): void => void delete registry()[name];
