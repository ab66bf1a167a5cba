import { useState } from 'react';
import { tokens } from '../../src/theme.js';
import { presets } from '../presets.js';
import { parseValue, type Theme } from './fields.js';

const ENTRY = 'keyturn:studio';

export interface Draft {
  preset: string;
  edits: Partial<Theme>;
}

/** Whatever is still valid of the stored draft. */
function load(): Draft {
  const draft: Draft = { preset: 'default', edits: {} };
  try {
    const stored = JSON.parse(localStorage.getItem(ENTRY) ?? '') as Draft;
    if (Object.keys(presets).includes(stored.preset)) draft.preset = stored.preset;
    for (const token of tokens) {
      const parsed = parseValue(token, String(stored.edits[token] ?? ''));
      if ('value' in parsed) draft.edits[token] = parsed.value;
    }
  } catch {
    // Nothing stored, or storage is blocked.
  }
  return draft;
}

export function useDraft(): [draft: Draft, change: (draft: Draft) => void, isKept: boolean] {
  const [draft, setDraft] = useState(load);
  const [isKept, setKept] = useState(true);

  function change(next: Draft): void {
    setDraft(next);
    try {
      localStorage.setItem(ENTRY, JSON.stringify({ v: 1, ...next }));
      setKept(true);
    } catch {
      setKept(false);
    }
  }

  return [draft, change, isKept];
}
