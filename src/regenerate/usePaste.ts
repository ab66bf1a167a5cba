import { useInsertionEffect, useRef, useState } from 'react';
import type { PasteFailure } from '../core/pastedText.js';
import type { StoredKeyOptions } from './options.js';
import { acceptPastedKey } from './paste.js';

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
