import { useEffect, useRef, useState, type InputHTMLAttributes, type RefObject } from 'react';
import type { Draft } from './draft.js';
import type { Editing } from './useDraft.js';
import { undoKeyOf } from './useUndoKeys.js';

/** The draft that a text gives, or what is wrong with the text. */
export type Reading = { draft: Draft } | { problem: string };

interface FieldResult {
  text: string;
  problem: string | undefined;
  /** Shows the draft that `text` gives, without saving it. */
  enter: (text: string) => void;
  save: () => void;
  /** For the text box, and for a picker or a slider beside it. */
  inputProps: InputHTMLAttributes<HTMLInputElement> & { 'data-unsaved': boolean };
  pickerRef: RefObject<HTMLInputElement | null>;
}

/** A field previews while one types, and saves its whole value at Enter or on leaving. */
export function useField(value: string, read: (text: string) => Reading, editing: Editing): FieldResult {
  const [entry, setEntry] = useState<{ text: string; reading: Reading; valueWhenRefused?: string }>();
  // A refused text stays in sight, with its problem, until something else changes the value.
  const shown = (entry?.valueWhenRefused ?? value) === value ? entry : undefined;

  function enter(text: string): void {
    const reading = read(text);
    setEntry({ text, reading });
    editing.preview('draft' in reading ? reading.draft : undefined);
  }

  function save(): void {
    if (!shown) return;
    if ('problem' in shown.reading) return setEntry({ ...shown, valueWhenRefused: value });
    setEntry(undefined);
    editing.change(shown.reading.draft);
  }

  // A colour picker keeps the focus as it closes, and React's `onChange` does not tell that from a move in it.
  const pickerRef = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const stop = new AbortController();
    pickerRef.current?.addEventListener('change', save, stop);
    return () => stop.abort();
  });

  return {
    text: shown?.text ?? value,
    problem: shown && 'problem' in shown.reading ? shown.reading.problem : undefined,
    enter,
    save,
    pickerRef,
    inputProps: {
      'data-unsaved': !!shown,
      onChange: ({ target }) => enter(target.value),
      // Going to another window, perhaps to look the value up, is not leaving the field.
      onBlur({ target }) {
        if (target !== document.activeElement || (frameElement?.ownerDocument ?? document).hasFocus()) save();
      },
      onKeyDown(event) {
        if (event.key === 'Enter' && !event.nativeEvent.isComposing) return save();
        if (!shown || (event.key !== 'Escape' && undoKeyOf(event.nativeEvent) !== 'undo')) return;
        // The browser's undo would go back to a half-typed value.
        event.preventDefault();
        setEntry(undefined);
        editing.preview(undefined);
      },
    },
  };
}
