import { Content, Portal, Root } from '@radix-ui/react-dialog';
import {
  useCallback,
  useEffect,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import type { Kit } from '../parts/kit.js';
import { freePointer, lockScroll } from '../dom/page.js';
import { surroundingsOf, useSurroundings, type Inherited } from '../dom/surroundings.js';

/** How the place where a component stood looked: its `last` look, which a stand-in has `inherited`. */
export interface Placement {
  last?: Inherited;
  inherited?: Inherited;
}

interface ModalProps {
  kit: Kit & { placement: Placement };
  step: string;
  className?: string;
  onEscape: () => void;
  /** Called when the element that opened the dialog cannot take focus back. */
  onFocusLost?: () => void;
  children: ReactNode;
}

const prevent = (event: { preventDefault(): void }): void => event.preventDefault();
const stop = (event: SyntheticEvent): void => event.stopPropagation();

/** React events bubble through a portal, into the host's form, row or menu. */
const CONTAINED = [
  'onClick',
  'onPointerDown',
  'onKeyDown',
  'onKeyUp',
  'onChange',
  'onInput',
  'onCopy',
  'onPaste',
  'onWheel',
  'onTouchMove',
];

/** The top layer frees us from a host dialog's transform and clipping. */
function raise(overlay: HTMLElement | null): void {
  if (!overlay?.showPopover || !overlay.isConnected || overlay.popover) return;
  overlay.popover = 'manual';
  Object.assign(overlay.style, { width: 'auto', height: 'auto', margin: 0, border: 0 });
  overlay.showPopover();
}

/** Radix Dialog as an alert dialog that gets along with its host's page. */
export function Modal(props: ModalProps): ReactElement {
  const { scope, placement } = props.kit;
  const [anchor, setAnchor] = useState<Element | null>(null);
  const last = useRef<Element | null>(null);
  const stand = useCallback(
    (element: Element | null) => {
      // React lets go of an element just before it leaves the page.
      if (!element && last.current) Object.assign(placement, { last: surroundingsOf(last.current) });
      setAnchor((last.current = element));
    },
    [placement],
  );
  return (
    <>
      <span hidden {...scope} {...placement.inherited} ref={stand} />
      {anchor && <Layer {...props} anchor={anchor} />}
    </>
  );
}

/** `anchor` stands where the component does. */
function Layer({
  kit,
  anchor,
  step,
  className,
  onEscape,
  onFocusLost,
  children,
}: ModalProps & { anchor: Element }): ReactElement {
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  // A stand-in's container may have gone with its component.
  const container = kit.placement.inherited && !kit.container?.isConnected ? undefined : kit.container;
  const { hostDialog, style, lang, dir } = useSurroundings(anchor, opener, container);
  // Set once Radix's focus trap is ready: it cannot bring back a focus that it never saw.
  const dialog = useRef<HTMLElement | null>(null);

  useEffect(lockScroll, []);

  useEffect(() => {
    // On the window and capturing: before any dialog of the host's can hear it.
    const onKeyDown = (event: KeyboardEvent): void => {
      const within = document.activeElement?.closest('[data-keyturn=dialog],dialog');
      // Radix would cancel this Escape, and a native dialog opened above ours needs it.
      if (event.key === 'Escape' && within?.localName === 'dialog') return event.stopPropagation();
      if (event.key !== 'Escape' || event.isComposing || (within && within !== dialog.current)) return;
      event.preventDefault();
      event.stopPropagation();
      onEscape();
    };
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  });

  // Each step marks a harmless control. Focus never lands on Confirm or Done by itself.
  const focusStep = (): void => dialog.current?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
  useEffect(() => {
    if (step !== 'pending') focusStep();
  }, [step]);
  useEffect(() => {
    // The focused control went away within a step.
    if (document.activeElement === document.body || document.activeElement === dialog.current) {
      if (getSelection()?.isCollapsed) focusStep();
    }
  });

  function onOpened(event: Event): void {
    event.preventDefault();
    dialog.current = event.target as HTMLElement;
    focusStep();
  }

  function onClosed(event: Event): void {
    event.preventDefault();
    if (dialog.current?.isConnected) return; // It has only moved to another container.
    freePointer();
    opener?.focus();
    if (document.activeElement === document.body) onFocusLost?.();
  }

  return (
    <Root open>
      <Portal container={(container ?? hostDialog) as HTMLElement | undefined}>
        <div
          {...kit.part('overlay')}
          {...kit.scope}
          {...Object.fromEntries(CONTAINED.map((handler) => [handler, stop]))}
          ref={hostDialog && raise}
          style={{ ...style, pointerEvents: 'auto' }}
          onMouseDown={(event) => event.target === event.currentTarget && prevent(event)}
        >
          <Content
            {...kit.part('dialog', className)}
            role="alertdialog"
            aria-modal
            data-step={step}
            lang={lang}
            dir={dir}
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
        </div>
      </Portal>
    </Root>
  );
}
