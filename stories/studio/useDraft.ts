import { useEffect, useState } from 'react';
import { parseDraft, type Draft } from './draft.js';
import { ENTRY, loadHistory, redone, storeHistory, undone, withStep, type History } from './history.js';

const LINK = '#theme=';

/** The studio alone, with the whole theme in the fragment, which no server sees. */
export const linkTo = (draft: Draft): string =>
  `${new URL('iframe.html?id=theme-studio--theme-studio', location.href)}${LINK}${encodeURIComponent(JSON.stringify(draft))}`;

/** The theme in this tab's address, or why it cannot be opened. */
function readLink(): { linked?: Draft; message?: string } {
  if (!location.hash.startsWith(LINK)) return {};
  try {
    const linked = parseDraft(JSON.parse(decodeURIComponent(location.hash.slice(LINK.length))) as Draft);
    return { linked, message: 'This is the link’s theme. Undo brings back your own.' };
  } catch (error) {
    const cause =
      error instanceof SyntaxError || error instanceof URIError
        ? 'It may have been cut short.'
        : (error as Error).message;
    return { message: `The link could not be opened. ${cause} Your edits are as they were.` };
  }
}

export interface Editing {
  /** As it is drawn: with what is being typed. */
  draft: Draft;
  saved: Draft;
  /** Shows a draft without saving it. Undefined ends that. */
  preview: (draft: Draft | undefined) => void;
  /** Saves a draft, as one step of the history. */
  change: (draft: Draft) => void;
}

interface DraftResult extends Editing {
  /** The step before `draft`. */
  previous: Draft | undefined;
  message: string | undefined;
  undo: (() => void) | undefined;
  redo: (() => void) | undefined;
}

export function useDraft(): DraftResult {
  const [stored, setStored] = useState(loadHistory);
  const [{ linked, message }, setOpened] = useState(readLink);
  const [previewed, preview] = useState<Draft>();
  // A link's theme is one step on, in this tab alone until the next edit.
  const history = linked ? withStep(stored, linked) : stored;

  useEffect(() => {
    const stop = new AbortController();
    addEventListener('storage', ({ key }) => key === ENTRY && setStored(loadHistory()), stop);
    addEventListener('hashchange', () => setOpened(readLink()), stop);
    return () => stop.abort();
  }, []);

  function go(next: History): void {
    // Otherwise a reload would open the link again, over these edits.
    if (location.hash) window.history.replaceState(null, '', location.href.split('#')[0]);
    preview(undefined);
    setStored(next);
    try {
      storeHistory(next);
      setOpened({});
    } catch {
      setOpened({ message: 'This browser is not keeping your edits. Export before you reload.' });
    }
  }

  return {
    draft: previewed ?? history.present,
    saved: history.present,
    previous: previewed ? history.present : history.past.at(-1),
    message,
    preview,
    change: (draft) => go(withStep(history, draft)),
    // Undoing a link keeps what one could redo before it was opened.
    undo: history.past.length
      ? () => go(history === stored ? undone(history) : { ...stored, future: [linked!, ...stored.future] })
      : undefined,
    redo: history.future.length ? () => go(redone(history)) : undefined,
  };
}
