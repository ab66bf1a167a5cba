type Registry = Record<string, unknown>;

let registry: Registry | undefined;

/**
 * State of the whole page or process, made on first use. It hangs on `globalThis` because an app can
 * end up with two copies of this package, and they must share one lock and one waiting key.
 */
export function shared<T>(name: string, create: () => T): T {
  registry ??= (globalThis as Record<symbol, Registry | undefined>)[Symbol.for('keyturn.1')] ??= {};
  return (registry[name] ??= create()) as T;
}
