import { useLayoutEffect, useRef } from 'react';

/**
 * A press may bring a result or a mistake, and so change the dialog's height. Gives a function to call at each press.
 * It fixes the dialog's lower edge, where the buttons are, until the `view` or the window's size changes.
 */
export function useStillButtons(view: string, window: Window | null): (dialog: HTMLElement) => void {
  const held = useRef<HTMLElement>(undefined);
  useLayoutEffect(() => {
    const release = (): unknown => held.current?.style.removeProperty('--_below');
    window?.addEventListener('resize', release);
    return () => {
      window?.removeEventListener('resize', release);
      release();
    };
  }, [view, window]);

  return (dialog) => {
    const below =
      dialog.parentElement!.getBoundingClientRect().bottom - dialog.getBoundingClientRect().bottom;
    held.current = dialog;
    dialog.style.setProperty('--_below', `${below}px`);
  };
}
