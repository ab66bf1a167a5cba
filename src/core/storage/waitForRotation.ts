import { poll, wait } from '../async.js';
import { isLocked, lockedHere } from '../lock.js';
import type { KeyStorageLike } from '../types.js';
import { localKeyStorage } from './builtIn.js';
import { rereadKey } from './readAndSave.js';

const POLL_MS = 50;
/** How long another tab's write may take to reach this one: a lock does not make storage fresh. */
const OTHER_TAB_LAG_MS = 1000;

/**
 * The stored key, or null, once no rotation of that slot is open in this browser. It does not wait for
 * Done. For a 401 handler: repeat the call if the key has changed, before signing anyone out.
 */
export async function waitForRotation(storage: KeyStorageLike = localKeyStorage()): Promise<string | null> {
  const read = async (): Promise<string | null> => (await rereadKey({ storage })) ?? null;
  let beforeOtherTab: string | null | undefined;

  for (;;) {
    const isHeld = await isLocked(storage.id);
    const here = lockedHere().get(storage.id);
    if (here) await here;
    else if (isHeld) {
      if (beforeOtherTab === undefined) beforeOtherTab = await read();
      await wait(POLL_MS);
    } else break;
  }

  return poll(read, (key) => key !== beforeOtherTab, { timeoutMs: OTHER_TAB_LAG_MS, pauseMs: POLL_MS });
}
