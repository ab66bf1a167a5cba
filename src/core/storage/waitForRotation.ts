import { poll, wait } from '../async.js';
import { isLocked, lockedHere } from '../lock.js';
import { page } from '../page/page.js';
import type { KeyStorageLike } from '../types.js';
import { localKeyStorage } from './builtIn.js';
import { rereadKey } from './readAndSave.js';
import { isOutdated } from './slot.js';

const POLL_MS = 50;
/** How long another tab's write may take to reach this one: a lock does not make storage fresh. */
const OTHER_TAB_LAG_MS = 1000;

function keyOnScreen(slot: string): string | undefined {
  for (const { state, owner, options } of page().attempts)
    if (options.slot === slot && owner === 'here' && state.name === 'shown') return state.newKey;
  return undefined;
}

/**
 * The stored key, or null, once no rotation of that slot is open in this browser. It does not wait for
 * Done. For a 401 handler: repeat the call if the key has changed, before signing anyone out.
 * While a new key that storage did not take is on screen, it gives that one. `storage` defaults to `localKeyStorage()`.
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

  const stored = await poll(read, (key) => key !== beforeOtherTab, {
    timeoutMs: OTHER_TAB_LAG_MS,
    pauseMs: POLL_MS,
  });
  // A handler that got the dead key would sign out, and so drop the only copy of the new one.
  return (stored && isOutdated(storage.id, stored) && keyOnScreen(storage.id)) || stored;
}
