import { quietly } from './hostCode.js';

const listeners = new Set<(topic: string) => void>();

/** Tells this tab that a slot changed: the `storage` event reaches only the other tabs. */
export function announce(topic: string): void {
  for (const listener of [...listeners]) void quietly(() => listener(topic));
}

export function listen(topic: string, onChange: () => void): () => void {
  const listener = (changed: string): unknown => changed === topic && onChange();
  listeners.add(listener);
  return () => listeners.delete(listener);
}
