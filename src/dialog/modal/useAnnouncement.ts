import { useLayoutEffect, useRef, useState } from 'react';
import { announce } from '../../ui/dom/announce.js';

const TITLE = '[data-keyturn=title]';
/** Long enough for a screen reader to look at a dialog that focus has entered. */
const OPENING_MS = 700;

/**
 * In Chromium, Orca reads all of a new alert dialog, and then its name and all its text again as focus
 * enters. So the dialog arrives in a silent region, with its title and any key left out of that text.
 */
function muteOpening(dialog: HTMLElement): () => void {
  const overlay = dialog.parentElement!;
  const leftOut = dialog.querySelectorAll(`${TITLE},code[role=textbox]`);
  overlay.setAttribute('aria-live', 'off');
  // An inert title names nothing.
  dialog.setAttribute('aria-label', dialog.querySelector(TITLE)?.textContent ?? '');
  for (const element of leftOut) element.setAttribute('inert', '');

  // Copy may have to select the key, and an inert one cannot be. So any press ends this early.
  const moves = ['pointerdown', 'keydown'];
  const window = dialog.ownerDocument.defaultView!;
  for (const move of moves) window.addEventListener(move, end, true);
  const timer = setTimeout(end, OPENING_MS);
  function end(): void {
    clearTimeout(timer);
    for (const move of moves) window.removeEventListener(move, end, true);
    for (const element of leftOut) element.removeAttribute('inert');
    dialog.removeAttribute('aria-label');
    overlay.removeAttribute('aria-live');
  }
  return end;
}

const asSentence = ({ textContent }: Element): string => textContent.replace(/\P{STerm}$/u, '$&.');

/** Has a screen reader say each view's title and text once. Gives the ref for the dialog. */
export function useAnnouncement(view: string): (dialog: HTMLElement | null) => void {
  const [dialog, setDialog] = useState<HTMLElement | null>(null);
  const entered = useRef<HTMLElement | null>(null);
  useLayoutEffect(() => {
    if (!dialog?.isConnected) return;
    const isNew = entered.current !== dialog;
    entered.current = dialog;
    if (isNew) return muteOpening(dialog);
    // A screen reader reads a dialog's title only when focus enters it, so we announce each later step.
    const texts = dialog.querySelectorAll(
      `${TITLE},[data-keyturn=description],[data-keyturn=error],[data-keyturn=key-name]:not([data-keyturn=description] *)`,
    );
    return announce(dialog, [...texts].map(asSentence).join(' '));
  }, [dialog, view]);
  return setDialog;
}
