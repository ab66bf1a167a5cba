import { useState } from 'react';
import { presets, presetSchemes } from '../presets.js';
import { emptyDraft, parseDraft, put, type Draft } from './draft.js';
import { fromCss } from './importCss.js';

const ENTRY = 'keyturn:studio';
const LINK = '#theme=';

/** How the page turns dark is no part of a preset, so that is kept from the draft `before`. */
export const fromPreset = (name: string, before?: Draft): Draft => ({
  ...(presets[name] ? fromCss(presets[name]).draft : emptyDraft()),
  only: presetSchemes[name],
  hasDarkClass: before?.hasDarkClass,
});

/** The studio alone, with the whole theme in the fragment, which no server sees. */
export const linkTo = (draft: Draft): string =>
  `${new URL('iframe.html?id=theme-studio--theme-studio', location.href)}${LINK}${encodeURIComponent(JSON.stringify(draft))}`;

function loadStored(): Draft {
  try {
    const json = localStorage.getItem(ENTRY) ?? '';
    const { v, preset, edits } = JSON.parse(json) as { v: number; preset: string; edits: object };
    if (v !== 1) return parseDraft(json);
    // Format 1 had a preset, and one set of edits for both schemes.
    const draft = fromPreset(preset);
    for (const [name, value] of Object.entries(edits)) put(draft, name, value);
    return draft;
  } catch {
    return emptyDraft(); // Nothing stored, or storage is blocked.
  }
}

interface History {
  drafts: Draft[];
  at: number;
  /** The field of the last edit: typing on in it is one step. */
  field?: string;
  message?: string;
}

/** A link's theme is one step on from the stored one, which stays stored until the next edit. */
function open(): History {
  const drafts = [loadStored()];
  if (!location.hash.startsWith(LINK)) return { drafts, at: 0 };
  try {
    drafts.push(parseDraft(decodeURIComponent(location.hash.slice(LINK.length))));
    return { drafts, at: 1, message: 'This is the link’s theme. Undo brings back your own.' };
  } catch (error) {
    const cause =
      error instanceof SyntaxError || error instanceof URIError
        ? 'It may have been cut short.'
        : (error as Error).message;
    return { drafts, at: 0, message: `The link could not be opened. ${cause} Your edits are as they were.` };
  }
}

export interface DraftResult {
  draft: Draft;
  message: string | undefined;
  change: (draft: Draft, field?: string) => void;
  undo: (() => void) | undefined;
  redo: (() => void) | undefined;
}

export function useDraft(): DraftResult {
  const [history, setHistory] = useState(open);
  const { drafts, at, message } = history;

  function go(next: History): void {
    // Otherwise a reload would open the link again, over these edits.
    if (location.hash) window.history.replaceState(null, '', location.href.split('#')[0]);
    try {
      localStorage.setItem(ENTRY, JSON.stringify({ v: 2, ...next.drafts[next.at] }));
      setHistory(next);
    } catch {
      setHistory({ ...next, message: 'This browser is not keeping your edits. Export before you reload.' });
    }
  }

  return {
    draft: drafts[at]!,
    message,
    change(draft, field) {
      const kept = drafts.slice(0, field && field === history.field ? at : at + 1);
      go({ drafts: [...kept, draft], at: kept.length, field });
    },
    undo: at > 0 ? () => go({ drafts, at: at - 1 }) : undefined,
    redo: at < drafts.length - 1 ? () => go({ drafts, at: at + 1 }) : undefined,
  };
}
