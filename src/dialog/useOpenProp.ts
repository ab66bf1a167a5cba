import { useEffect, useState, useSyncExternalStore } from 'react';
import { stopAll } from '../core/async.js';
import {
  onPageChange,
  page,
  type DialogOnPage,
  type PageDriver,
  type SlotOptions,
} from '../core/page/page.js';
import { holdsKey, isSlow } from '../core/state.js';
import type { RotationReason } from '../core/types.js';
import type { DialogResult } from './useDialog.js';
import { useClientLayoutEffect } from './useStoreInSight.js';

/**
 * A host's `open` may lag by seconds, as when it lives in the URL. So each time that it turns true is good for
 * one question: one that came back after Done would be a click away from killing the key just copied.
 *
 *     false ──→ asking ──an attempt begins──→ used ──its dialog closes──→ left over ──→ false
 *                 ↑                             │                      (we tell the host)
 *                 └──────── Try Again ──────────┘
 *
 * It is `used` from the start if the slot's attempt is in another dialog, if it only follows our own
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
export function rememberUsedOpen(slot: string, { wasHostTold = false } = {}): void {
  if (!page().outlets.size) return;
  page().usedOpens.set(slot, { at: Date.now(), wasHostTold });
  onNextClick(() => page().usedOpens.delete(slot));
}

const wasOpenUsed = (slot: string): boolean =>
  Date.now() < (page().usedOpens.get(slot)?.at ?? -Infinity) + MAX_LAG_MS;

/** What another dialog on screen shows for `slot`. A question in the outlet follows an attempt, and counts as one. */
function shownElsewhere(slot: string, own: DialogOnPage): 'question' | 'attempt' | undefined {
  const other = [...page().outletDialogs, ...page().cards].find(
    (dialog) => dialog !== own && dialog.isOnScreen && dialog.options.slot === slot,
  );
  return other && (other.shown || other.place === 'outlet' ? 'attempt' : 'question');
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
  const [awaitsTrue, setAwaitsTrue] = useState(false);
  const [wasUsed, setUsed] = useState(() => wasOpenUsed(slot));
  const showsQuestion = isOpen && !driver;
  const isUsed = open && !showsQuestion && (wasUsed || awaitsTrue || !!driver || elsewhere === 'attempt');
  if (isUsed !== wasUsed) setUsed(isUsed);
  if (open && awaitsTrue) setAwaitsTrue(false);
  const isAsking = open && !isUsed && !elsewhere && !isAccountLoading;
  const isLeftOver = isUsed && !isOpen && !elsewhere;

  // From the dialog to the host: Cancel, and a late answer that reopens it.
  useEffect(() =>
    store.onStep((isNowOpen) => {
      if (isNowOpen === open || isUsed) return;
      setAwaitsTrue(isNowOpen && !!onOpenChange);
      onOpenChange?.(isNowOpen);
    }),
  );
  // Some hosts ignore a `true`, so after a click the next one is the person's.
  useEffect(
    () => (awaitsTrue && !isOpen ? onNextClick(() => setAwaitsTrue(false)) : undefined),
    [awaitsTrue, isOpen],
  );

  useEffect(() => {
    if (!isLeftOver) return;
    const tellHost = (): void => onOpenChange?.(false);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const tellHostLater = (): void => void (timer ??= setTimeout(tellHost, MAX_LAG_MS));
    // A host that answers each `false` with a spinner would remount us for ever.
    if (page().usedOpens.get(slot)?.wasHostTold) tellHostLater();
    else tellHost();
    // A click on the host's button can replace a `false` that is on its way, as in a router.
    return stopAll(onNextClick(tellHostLater), () => clearTimeout(timer));
    // eslint-disable-next-line react-hooks/exhaustive-deps -- once each time, though `onOpenChange` may be new on each render
  }, [isLeftOver]);

  useEffect(
    () => () => {
      if (isUsed && store.hasUnmounted) rememberUsedOpen(slot, { wasHostTold: isLeftOver });
    },
    [isUsed, isLeftOver, slot, store],
  );

  // A card that React hides keeps its state, and so does its host. The question must not come back with them.
  useClientLayoutEffect(
    () => () => queueMicrotask(() => open && store.hasUnmounted && setUsed(true)),
    [open, store],
  );

  // From the host to the dialog. Cancel closes the store, so a host that leaves `open` true opens it again here.
  useEffect(() => {
    if (isAsking && !isOpen && !shownElsewhere(slot, store)) store.ask('manual');
  }, [isAsking, isOpen, slot, store]);

  useEffect(() => {
    if (open) return;
    page().usedOpens.delete(store.options.slot);
    const { state } = store.getSnapshot();
    if (!holdsKey(state) || isSlow(state)) store.close();
  }, [open, store]);

  // Not only `isOpen`, which comes a render later: a menu item that opened the dialog is gone by then.
  return isOpen || isAsking;
}
