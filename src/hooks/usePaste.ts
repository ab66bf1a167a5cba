import { useInsertionEffect, useRef, useState } from 'react';
import { acceptPastedKey } from '../core/held/paste.js';
import type { HeldOptions } from '../core/held/subject.js';
import type { PasteFailure } from '../core/pastedText.js';

export interface Paste {
  accept: (text: string, isWanted: () => boolean) => Promise<PasteFailure | undefined>;
  /**
   * A pasted key is being saved, or its save has failed. The form must then stay even if `load` gives that
   * key, which may be in memory alone.
   */
  isUnsettled: boolean;
}

/** Saving a key that the person pastes. Another `scope` forgets the last failure. */
export function usePaste(options: HeldOptions, scope: unknown): Paste {
  const latest = useRef(options);
  useInsertionEffect(() => void (latest.current = options));
  const [unsettled, setUnsettled] = useState<{ scope: unknown }>();
  if (unsettled && unsettled.scope !== scope) setUnsettled(undefined);
  return {
    isUnsettled: !!unsettled,
    async accept(text, isWanted) {
      setUnsettled({ scope });
      const failure = await acceptPastedKey(() => latest.current, text, isWanted);
      if (failure?.problem !== 'pasteNotSaved') setUnsettled(undefined);
      return failure;
    },
  };
}
