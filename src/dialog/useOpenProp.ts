import { useEffect, useState, useSyncExternalStore } from 'react';
import { stopAll } from '../core/async.js';
import {
  onPageChange,
  page,
  type DialogOnPage,
  type PageDriver,
  type SlotOptions,
} from '../core/page/page.js';
import { isPendingOrShown, isSlow } from '../core/state.js';
import type { RotationReason } from '../core/types.js';
import type { DialogResult } from './useDialog.js';
import { useClientLayoutEffect } from './useStoreInSight.js';

/**
 * A host's `open` may lag by seconds, as when it lives in the URL. So each time that it turns true is good for
 * one question: one that came back after Done would be a click away from killing the key just copied.
 *
 *     false ──→ asking ──an attempt begins──→ stale ──its dialog closes──→ needs a reset ──→ false
 *                 ↑                             │                        (we tell the host)
 *                 └──────── Try Again ──────────┘
 *
 * It is stale from the start if the slot's attempt is in another dialog, if it only follows our own
 * `onOpenChange(true)`, or if this component has come back from a spinner with the `open` that it left with.
 */

/** The longest that a host's `open` is taken to lag. */
const MAX_LAG_MS = 10_000;

/** A person asks for a question with a click, which a keyboard makes too. */
function onNextClick(listener: () => void): () => void {
  addEventListener('click', listener, { capture: true, once: true });
  return () => removeEventListener('click', listener, true);
}

/** For the next component to mount. It needs an outlet, whose unmount ends it, or it would reach a host's next test. */
export function rememberStaleOpen(slot: string, { wasHostTold = false } = {}): void {
  if (!page().outlets.size) return;
  page().staleOpenProps.set(slot, { at: Date.now(), wasHostTold });
  onNextClick(() => page().staleOpenProps.delete(slot));
}

const wasOpenStale = (slot: string): boolean =>
  Date.now() < (page().staleOpenProps.get(slot)?.at ?? -Infinity) + MAX_LAG_MS;

/** What another dialog on screen shows for `slot`. A question in the outlet follows an attempt, and counts as one. */
function shownElsewhere(slot: string, own: DialogOnPage): 'question' | 'attempt' | undefined {
  const other = [...page().outletDialogs, ...page().cards].find(
    (dialog) => dialog !== own && dialog.isOnScreen && dialog.options.slot === slot,
  );
  return other && (other.attemptOnScreen || other.place === 'outlet' ? 'attempt' : 'question');
}

/** Keeps a dialog and its host's `open` in step. Gives whether to draw the dialog. */
export function useOpenProp<O extends SlotOptions, D extends PageDriver<RotationReason | 'revoke'>>(
  { store, isOpen, driver }: DialogResult<O, D>,
  { slot, isAccountLoading }: SlotOptions,
  open: boolean,
  onOpenChange: ((open: boolean) => void) | undefined,
): boolean {
  const elsewhere = useSyncExternalStore(
    onPageChange,
    () => shownElsewhere(slot, store),
    () => undefined,
  );
  // We have called `onOpenChange(true)`, and `open` has not followed yet.
  const [hasAskedToOpen, setAskedToOpen] = useState(false);
  const [wasStale, setStale] = useState(() => wasOpenStale(slot));
  const showsQuestion = isOpen && !driver;
  const isStale =
    open && !showsQuestion && (wasStale || hasAskedToOpen || !!driver || elsewhere === 'attempt');
  if (isStale !== wasStale) setStale(isStale);
  if (open && hasAskedToOpen) setAskedToOpen(false);
  const isAsking = open && !isStale && !elsewhere && !isAccountLoading;
  const needsReset = isStale && !isOpen && !elsewhere;

  // From the dialog to the host: Cancel, and a late answer that reopens it.
  useEffect(() =>
    store.onStep((isNowOpen) => {
      if (isNowOpen === open || isStale) return;
      setAskedToOpen(isNowOpen && !!onOpenChange);
      onOpenChange?.(isNowOpen);
    }),
  );
  // Some hosts ignore a `true`, so after a click the next one is the person's.
  useEffect(
    () => (hasAskedToOpen && !isOpen ? onNextClick(() => setAskedToOpen(false)) : undefined),
    [hasAskedToOpen, isOpen],
  );

  useEffect(() => {
    if (!needsReset) return;
    const tellHost = (): void => onOpenChange?.(false);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const tellHostLater = (): void => void (timer ??= setTimeout(tellHost, MAX_LAG_MS));
    // A host that answers each `false` with a spinner would remount us for ever.
    if (page().staleOpenProps.get(slot)?.wasHostTold) tellHostLater();
    else tellHost();
    // A click on the host's button can replace a `false` that is on its way, as in a router.
    return stopAll(onNextClick(tellHostLater), () => clearTimeout(timer));
    // eslint-disable-next-line react-hooks/exhaustive-deps -- once each time, though `onOpenChange` may be new on each render
  }, [needsReset]);

  useEffect(
    () => () => {
      if (isStale && store.hasUnmounted) rememberStaleOpen(slot, { wasHostTold: needsReset });
    },
    [isStale, needsReset, slot, store],
  );

  // A card that React hides keeps its state, and so does its host. The question must not come back with them.
  useClientLayoutEffect(
    () => () => queueMicrotask(() => open && store.hasUnmounted && setStale(true)),
    [open, store],
  );

  // From the host to the dialog. Cancel closes the store, so a host that leaves `open` true opens it again here.
  useEffect(() => {
    if (isAsking && !isOpen && !shownElsewhere(slot, store)) store.ask('manual');
  }, [isAsking, isOpen, slot, store]);

  useEffect(() => {
    if (open) return;
    page().staleOpenProps.delete(store.options.slot);
    const { state } = store.getSnapshot();
    if (!isPendingOrShown(state) || isSlow(state)) store.close();
  }, [open, store]);

  // Not only `isOpen`, which comes a render later: a menu item that opened the dialog is gone by then.
  return isOpen || isAsking;
}
