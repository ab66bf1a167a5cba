import { useEffect, useRef, type RefObject } from 'react';

/** The chosen level of the first group, else our control, else any field that a host has drawn. */
const CONTROLS = ['[role=radiogroup] :checked', '[data-keyturn]:is(input,select,button,[tabindex])', 'input'];

/** Gives the ref for a field's box. Each new `count` above 0 puts focus on the control in it. */
export function useFocusOnMistake(count: number): RefObject<HTMLDivElement | null> {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (count)
      CONTROLS.map((selector) => box.current?.querySelector<HTMLElement>(selector))
        .find(Boolean)
        ?.focus();
  }, [count]);
  return box;
}
