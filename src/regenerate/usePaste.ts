import { useInsertionEffect, useRef, useState } from 'react';
import { callSafely } from '../core/async.js';
import { readPaste, type PasteFailure } from '../core/pastedText.js';
import { problemReporter } from '../core/problem.js';
import { emit } from '../core/signals.js';
import { isSaveIgnored, readKey, saveOver } from '../core/storage/readAndSave.js';
import { updateSlot } from '../core/storage/slot.js';
import { keyWorks } from '../core/storedKeyDriver.js';
import { withClient } from '../core/synclineClient.js';
import type { StoredKeyOptions } from './options.js';

const NOT_SAVED: PasteFailure = { problem: 'pasteNotSaved' };

/**
 * Finds the key in `text`, verifies it, and only then saves it, unless the person has left meanwhile.
 * `latest` gives the options of the last render.
 */
async function acceptPastedKey(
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
  void callSafely(
    () => options.onRegenerated?.(newKey),
    problemReporter('onRegenerated', options, { newKey }),
  );
  updateSlot(options.slot, { type: 'checked', key: newKey, isDead: false });
  const isIgnored = isSaveIgnored(latest, before, newKey);
  emit(options.slot); // The card uses the key from now on, even if `load` lags.
  return (await isIgnored) ? NOT_SAVED : undefined;
}

export interface Paste {
  accept: (text: string, isWanted: () => boolean) => Promise<PasteFailure | undefined>;
  /** The form must then stay even if `load` gives the pasted key, which may be in memory alone. */
  isSavingOrFailed: boolean;
}

/** Saving a key that the person pastes. A new `resetKey` forgets the last failure. */
export function usePaste(options: StoredKeyOptions, resetKey: unknown): Paste {
  const latest = useRef(options);
  useInsertionEffect(() => void (latest.current = options));
  const lastKey = useRef<string>(undefined);
  const [saving, setSaving] = useState<{ resetKey: unknown }>();
  if (saving && saving.resetKey !== resetKey) setSaving(undefined);

  /** Once for each key, even if the person submits it again after a save that was dropped. */
  function onRegenerated(key: string): unknown {
    if (key === lastKey.current) return undefined;
    lastKey.current = key;
    return latest.current.onRegenerated?.(key);
  }

  return {
    isSavingOrFailed: !!saving,
    async accept(text, isWanted) {
      setSaving({ resetKey });
      const failure = await acceptPastedKey(() => ({ ...latest.current, onRegenerated }), text, isWanted);
      if (failure?.problem !== 'pasteNotSaved') setSaving(undefined);
      if (!failure) lastKey.current = undefined;
      return failure;
    },
  };
}
