import { Content, Root } from '@radix-ui/react-dialog';
import {
  useCallback,
  useLayoutEffect,
  useRef,
  useState,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { createPortal } from 'react-dom';
import { useConfig } from '../../ui/config.js';
import { hasLightBackground } from '../../ui/darkPage.js';
import { targetInLayer } from '../../ui/dom/portalTarget.js';
import { ignoreSecondPress } from '../../ui/dom/secondPress.js';
import { hideOthers, lockScroll } from './background.js';
import { closePopup, hasOpenPopup, isInPopup } from './popup.js';
import { useAnnouncement } from './useAnnouncement.js';
import { focusTargets, useFocusTrap, type FocusOptions } from './useFocusTrap.js';
import { inheritedPropsAt, usePortalRoot, type InheritedProps } from './usePortalRoot.js';
import { useStillButtons } from './useStillButtons.js';

interface Place {
  inheritedProps: InheritedProps;
  /** Its spot in a layer of the host's, which may outlive the component. */
  portalTarget: Node | undefined;
}

/** Lets the outlet show a dialog in the same place and look as the component that has unmounted. */
export interface Placement {
  /** Written by a component's dialog as it unmounts. */
  last?: Place;
  /** In the outlet: the component's `last`. */
  fromCard?: Place;
}

const placeOf = (anchor: Element): Place => ({
  inheritedProps: inheritedPropsAt(anchor),
  portalTarget: targetInLayer(anchor)?.parent,
});

/** Marks the place where the component stands, and opens the dialog from there. */
export function Modal(props: Omit<LayerProps, 'anchor' | 'targets'>): ReactElement {
  const { themeProps } = useConfig();
  const { placement } = props;
  // Read in the first render: a menu item that opened us is gone after it.
  const [firstTargets] = useState(() => (typeof document === 'object' ? focusTargets(document) : []));
  const [place, setPlace] = useState<Pick<LayerProps, 'anchor' | 'targets'>>();
  const last = useRef<Element | null>(null);
  const anchorRef = useCallback(
    (anchor: Element | null) => {
      // React lets go of an element just before it leaves the page.
      if (!anchor && last.current) Object.assign(placement, { last: placeOf(last.current) });
      last.current = anchor;
      if (anchor)
        setPlace(
          (known) =>
            known ?? {
              anchor,
              targets: anchor.ownerDocument === document ? firstTargets : focusTargets(anchor.ownerDocument),
            },
        );
    },
    [placement, firstTargets],
  );
  return (
    <>
      <span hidden {...themeProps} {...placement.fromCard?.inheritedProps} ref={anchorRef} />
      {place && <Layer {...props} {...place} />}
    </>
  );
}

interface LayerProps extends FocusOptions {
  /** Stands where the component does. */
  anchor: Element;
  placement: Placement;
  className?: string;
  children: ReactNode;
}

const prevent = (event: { preventDefault(): void }): void => event.preventDefault();
const stop = (event: SyntheticEvent): void => event.stopPropagation();

/** Events bubble, through a portal too, into the host's form, row, menu or drawer. */
const CONTAINED =
  'Click DoubleClick ContextMenu MouseDown MouseUp MouseMove PointerDown PointerUp PointerMove TouchStart TouchEnd TouchMove KeyDown KeyUp Change Input Copy Paste Wheel';

/** Radix Dialog as an alert dialog that gets along with its host's page. */
function Layer({ anchor, placement, className, children, ...focus }: LayerProps): ReactElement | null {
  const config = useConfig();
  const { targets, step, view } = focus;
  // In the outlet, the container may have gone with its component.
  const container = placement.fromCard && !config.container?.isConnected ? undefined : config.container;
  const [portalRoot, inheritedProps] = usePortalRoot(
    anchor,
    targets[0] ?? placement.fromCard?.portalTarget ?? null,
    container,
  );
  const { ownerDocument: document } = portalRoot;
  const { prompt, onOpened, onClosed } = useFocusTrap(portalRoot, focus);
  const dialogRef = useAnnouncement(view);
  const holdStill = useStillButtons(view);

  // For every button, a host's too, which may not pass its click on: one press counts, and it stays in place.
  function onPress(event: MouseEvent<HTMLElement>): void {
    const button = (event.target as Element).closest('button,[data-variant]');
    if (!button) return;
    if (event.detail > 1) return stop(event);
    ignoreSecondPress(event.nativeEvent, button);
    // A press by keyboard has a detail of 0, and no pointer to stay under.
    if (event.detail) holdStill(event.currentTarget, button);
  }

  // A key such as Escape can also bring a result, while the pointer rests on a button.
  function onHover(event: MouseEvent<HTMLElement>): void {
    const button = (event.target as Element).closest(
      'button,[data-variant],[data-keyturn=acknowledge-label]',
    );
    if (button) holdStill(event.currentTarget, button);
  }

  // Layout effects, since a Suspense fallback ends no others, and would leave the page locked.
  useLayoutEffect(() => lockScroll(document), [document]);
  const { parentNode } = portalRoot;
  useLayoutEffect(() => (prompt ? undefined : hideOthers(portalRoot)), [portalRoot, parentNode, prompt]);
  // On a page that only looks dark, a class of the host's may keep the dialog light. Its text must then be dark.
  useLayoutEffect(() => {
    const dialog = portalRoot.querySelector<HTMLElement>('[data-keyturn=dialog]');
    if (!dialog || inheritedProps?.['data-keyturn-on-dark'] === undefined || !hasLightBackground(dialog))
      return;
    dialog.style.colorScheme = 'light';
    return () => void dialog.style.removeProperty('color-scheme');
  }, [portalRoot, inheritedProps, prompt]);

  if (!inheritedProps || prompt) return null;
  return (
    // Radix's `modal` mode would hide a host's password prompt, and two copies of Radix fight over focus.
    <Root open modal={false}>
      {createPortal(
        <div
          {...config.part('overlay')}
          {...config.themeProps}
          {...Object.fromEntries(CONTAINED.split(' ').map((name) => [`on${name}`, stop]))}
          style={inheritedProps.style}
          onMouseDownCapture={(event) => event.target === event.currentTarget && prevent(event)}
          // We stop presses before they reach the document, where a popup listens for one outside it.
          onPointerDownCapture={({ target }) =>
            hasOpenPopup(portalRoot) && !isInPopup(target as Element) && closePopup(portalRoot)
          }
          // Mantine hears Escape on the window before anyone else can, unless the focused element has this.
          onFocus={({ target }) => target.setAttribute('data-mantine-stop-propagation', 'true')}
        >
          <Content
            {...config.part('dialog', className)}
            ref={dialogRef}
            role="alertdialog"
            aria-modal
            data-step={step}
            lang={inheritedProps.lang}
            dir={inheritedProps.dir}
            onOpenAutoFocus={onOpened}
            onCloseAutoFocus={onClosed}
            // A held Enter, or the second half of a double click, was meant for the step before.
            onKeyDownCapture={(event) => event.repeat && event.key === 'Enter' && prevent(event)}
            onClickCapture={onPress}
            onPointerOverCapture={onHover}
          >
            {children}
          </Content>
        </div>,
        portalRoot,
      )}
    </Root>
  );
}
