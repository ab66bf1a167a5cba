import { shared } from '../core/shared.js';
import { recentEndings, REMEMBER_MS, type Ending } from './rotation/note.js';
import { unref } from './rotation/openWork.js';

const MAX_SLOTS = 5000;

/** How a request ended in this process. It holds the key only if the save failed. */
export interface Remembered extends Ending {
  unsavedKey?: string;
}

// Shared by all handlers, since a framework may load one route twice. The least recently used slot is first.
const memory = (): Map<string, Remembered[]> => shared('endings', () => new Map());

/** By slot, the request that this process is working on. The name has a version, since 0.2.0 stores another shape. */
export const openRequests = (): Map<string, { requestId: string; done: Promise<unknown> }> =>
  shared('openRequests.2', () => new Map());

/** A slot's last three endings of the last two minutes, oldest first. */
export const rememberedFor = (slot: string): Remembered[] => recentEndings(memory().get(slot) ?? []);

/** Each request calls it too, since a serverless platform runs no timer between requests. */
export function forgetOld(): void {
  for (const slot of memory().keys()) {
    if (rememberedFor(slot).length && memory().size <= MAX_SLOTS) return;
    memory().delete(slot);
  }
}

export function remember(slot: string, ending: Remembered): void {
  const endings = recentEndings([...rememberedFor(slot), ending]);
  memory().delete(slot);
  memory().set(slot, endings);
  forgetOld();
  if (ending.unsavedKey) unref(setTimeout(() => delete ending.unsavedKey, REMEMBER_MS));
}
