import { Content, Root } from '@radix-ui/react-dialog';
import { useEffect, useRef, useState, type ReactElement, type ReactNode, type SyntheticEvent } from 'react';
import { createPortal } from 'react-dom';
import { otherDialogAt, tabWithin } from '../dom/focus.js';
import { focusedIn, isShown } from '../dom/layer.js';
import { hideOthers, lockScroll } from '../dom/page.js';
import type { Kit } from '../parts/kit.js';
import type { Placement } from './Modal.js';
import { useIntroduction } from './useIntroduction.js';
import { useMount } from './useMount.js';

export interface LayerProps {
  kit: Kit & { placement: Placement };
  /** Stands where the component does. */
  anchor: Element;
  /** The opener, and whatever else may take focus back. */
  ways: HTMLElement[];
  step: string;
  /** The question, the key, or an outcome. Each is introduced to a screen reader once. */
  view: string;
  className?: string;
  onEscape: () => void;
  /** Called when none of `ways` can take focus back. */
  onFocusLost?: () => void;
  children: ReactNode;
}

const prevent = (event: { preventDefault(): void }): void => event.preventDefault();
const stop = (event: SyntheticEvent): void => event.stopPropagation();

/** Events bubble, through a portal too, into the host's form, row, menu or drawer. */
const CONTAINED =
  'Click DoubleClick ContextMenu MouseDown MouseUp MouseMove PointerDown PointerUp PointerMove TouchStart TouchEnd TouchMove KeyDown KeyUp Change Input Copy Paste Wheel';

/** Radix Dialog as an alert dialog that gets along with its host's page. */
export function Layer({
  kit,
  anchor,
  ways,
  step,
  view,
  className,
  onEscape,
  onFocusLost,
  children,
}: LayerProps): ReactElement | null {
  // A stand-in's container may have gone with its component.
  const container = kit.placement.inherited && !kit.container?.isConnected ? undefined : kit.container;
  const [mount, surroundings] = useMount(anchor, ways[0] ?? kit.placement.inherited?.home ?? null, container);
  const { ownerDocument: document } = mount;
  const dialog = useRef<HTMLElement | null>(null);
  const lastFocused = useRef<HTMLElement | null>(null);
  const wantedByHost = useRef<HTMLElement | null>(null);
  // A dialog that the host opens during the request, as for a password. We step aside until it is gone.
  const [prompt, setPrompt] = useState<Element>();
  if (prompt && step !== 'pending') setPrompt(undefined);

  useEffect(() => lockScroll(document), [document]);
  const { parentNode } = mount;
  useEffect(() => (prompt ? undefined : hideOthers(mount)), [mount, parentNode, prompt]);

  useEffect(() => {
    const timer = prompt && setInterval(() => isShown(prompt) || setPrompt(undefined), 100);
    return () => clearInterval(timer);
  }, [prompt]);

  // On the window and capturing: before any layer of the host's can hear.
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (!['Escape', 'Tab'].includes(event.key) || event.isComposing || !dialog.current?.isConnected) return;
      if (otherDialogAt(focusedIn(document), mount)) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.key === 'Tab') tabWithin(dialog.current, event.shiftKey);
      else onEscape();
    }
    function onFocusIn(): void {
      const focused = focusedIn(document);
      if (!dialog.current?.isConnected || mount.contains(focused))
        return void (lastFocused.current = focused);
      const other = otherDialogAt(focused, mount);
      if (other) return step === 'pending' ? setPrompt(other) : undefined;
      // As when a closing menu gives focus to its trigger. That is then the place to go back to.
      wantedByHost.current ??= focused;
      (mount.contains(lastFocused.current) ? lastFocused.current! : dialog.current).focus();
    }
    const window = document.defaultView!;
    window.addEventListener('keydown', onKeyDown, true);
    window.addEventListener('focusin', onFocusIn, true);
    return () => {
      window.removeEventListener('keydown', onKeyDown, true);
      window.removeEventListener('focusin', onFocusIn, true);
    };
  });

  // Each step marks a harmless control. Focus never lands on Confirm or Done by itself.
  const focusStep = (): void => dialog.current?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
  useEffect(focusStep, [view, mount]);
  const introduce = useIntroduction(view);
  useEffect(() => {
    // The focused control went away within a step, or the dialog was moved.
    const focused = focusedIn(document);
    if ((focused === document.body || focused === dialog.current) && document.getSelection()?.isCollapsed)
      focusStep();
  });

  function onOpened(event: Event): void {
    event.preventDefault();
    dialog.current = mount.querySelector('[role=alertdialog]');
    focusStep();
  }

  function onClosed(event: Event): void {
    event.preventDefault();
    if (mount.isConnected) return; // It has only stepped aside.
    const isBack = [...ways, wantedByHost.current].some((way) => {
      way?.focus();
      return way === focusedIn(document);
    });
    if (!isBack) onFocusLost?.();
  }

  if (!surroundings || prompt) return null;
  return (
    // Radix's own modality hides a host's prompt, and two copies of it fight over the page.
    <Root open modal={false}>
      {createPortal(
        <div
          {...kit.part('overlay')}
          {...kit.scope}
          {...Object.fromEntries(CONTAINED.split(' ').map((name) => [`on${name}`, stop]))}
          style={surroundings.style}
          onMouseDownCapture={(event) => event.target === event.currentTarget && prevent(event)}
          // Mantine hears Escape on the window before anyone else can, unless the focused element has this.
          onFocus={({ target }) => target.setAttribute('data-mantine-stop-propagation', 'true')}
        >
          <Content
            {...kit.part('dialog', className)}
            ref={introduce}
            role="alertdialog"
            aria-modal
            data-step={step}
            lang={surroundings.lang}
            dir={surroundings.dir}
            onOpenAutoFocus={onOpened}
            onCloseAutoFocus={onClosed}
            // A held Enter, or the second half of a double click, was meant for the step before.
            onKeyDownCapture={(event) => event.repeat && event.key === 'Enter' && prevent(event)}
            onClickCapture={(event) =>
              event.detail > 1 && (event.target as Element).closest('button') && stop(event)
            }
          >
            {children}
          </Content>
        </div>,
        mount,
      )}
    </Root>
  );
}
