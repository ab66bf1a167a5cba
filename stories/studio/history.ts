import { presets, presetSchemes } from '../presets.js';
import { emptyDraft, parseDraft, put, switchingOf, type Draft } from './draft.js';
import { fromCss } from './importCss.js';

export const ENTRY = 'keyturn:studio';
/** A step is up to 2 kB, and a browser gives a site 5 MB. */
const MOST_STEPS = 500;

export interface History {
  /** Oldest first. */
  past: Draft[];
  present: Draft;
  /** Next first. */
  future: Draft[];
}

/** How the page turns dark is no part of a preset, so that is kept from the draft `before`. */
export const fromPreset = (name: string, before?: Draft): Draft => ({
  ...emptyDraft(),
  ...(presets[name] && fromCss(presets[name]).draft),
  ...switchingOf({ ...before, only: presetSchemes[name] }),
});

type Stored = Draft & Partial<History> & { v: number; preset: string; edits: object };

/** Format 1 had a preset, and one set of edits for both schemes. */
function fromFormat1({ preset, edits }: Stored): Draft {
  const draft = fromPreset(preset);
  for (const [name, value] of Object.entries(edits)) put(draft, name, value);
  return draft;
}

export function loadHistory(): History {
  try {
    const stored = JSON.parse(localStorage.getItem(ENTRY) ?? '') as Stored;
    const { v, past = [], future = [] } = stored;
    return { past, present: v === 1 ? fromFormat1(stored) : parseDraft(stored), future };
  } catch {
    return { past: [], present: emptyDraft(), future: [] }; // Nothing stored, or storage is blocked.
  }
}

/** Throws if the browser refuses. */
export const storeHistory = ({ past, present, future }: History): void =>
  localStorage.setItem(ENTRY, JSON.stringify({ v: 3, ...present, past, future }));

const comparable = (draft: Draft): string =>
  JSON.stringify([
    switchingOf(draft),
    [draft.light, draft.dark, draft.shared].map((group) => Object.entries(group).sort()),
  ]);

/** A draft that changes nothing is no step. */
export function withStep(history: History, draft: Draft): History {
  const { past, present } = history;
  if (comparable(draft) === comparable(present)) return history;
  return { past: [...past, present].slice(-MOST_STEPS), present: draft, future: [] };
}

export const undone = ({ past, present, future }: History): History => ({
  past: past.slice(0, -1),
  present: past.at(-1)!,
  future: [present, ...future],
});

export const redone = ({ past, present, future }: History): History => ({
  past: [...past, present],
  present: future[0]!,
  future: future.slice(1),
});
