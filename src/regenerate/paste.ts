import { callSafely } from '../core/async.js';
import { readPaste, type PasteFailure } from '../core/pastedText.js';
import { problemIn } from '../core/problem.js';
import { emit } from '../core/signals.js';
import { isSaveDropped } from '../core/storage/lateLoad.js';
import { keyWorks, readKey, saveOver } from '../core/storage/slot.js';
import { withClient } from '../core/synclineClient.js';
import type { StoredKeyOptions } from './options.js';

const NOT_SAVED: PasteFailure = { problem: 'pasteNotSaved' };

/**
 * Finds the key in `text`, verifies it, and only then saves it, unless the person has left meanwhile.
 * `latest` gives the options of the last render.
 */
export async function acceptPastedKey(
  latest: () => StoredKeyOptions,
  text: string,
  isWanted: () => boolean,
): Promise<PasteFailure | undefined> {
  const { problem, candidates, certain } = readPaste(text);
  if (problem) return { problem };
  const options = withClient(latest());
  const before = (await readKey(options)) ?? null;

  // With no `verify`, the key is taken unchecked. Otherwise the person could never enter one.
  let newKey = options.client.verify ? undefined : certain;
  for (const candidate of options.client.verify ? candidates : []) {
    const works = await keyWorks(options, candidate);
    if (works === undefined) return { problem: 'pasteUnchecked' };
    if (works) {
      newKey = candidate;
      break;
    }
  }
  if (!newKey) return { problem: options.client.verify ? 'pasteRefused' : 'pasteUnclear' };

  const isSameSlot = latest().storage.id === options.storage.id;
  if (!isWanted() || !isSameSlot || (await saveOver(latest(), before, newKey)) !== 'saved') return NOT_SAVED;
  void callSafely(() => options.onRegenerated?.(newKey), problemIn('onRegenerated', options, { newKey }));
  const isDropped = isSaveDropped(latest, before, newKey);
  emit(options.slot); // The card uses the key from now on, even if `load` lags.
  return (await isDropped) ? NOT_SAVED : undefined;
}
