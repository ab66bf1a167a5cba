// A host's `open` may lag by seconds, as when it lives in the URL. So it is good for one question, and is no
// standing order: a question that came back after Done would be one click from killing the key just copied.
import { useEffect, useState, useSyncExternalStore } from 'react';
import {
  hasWaitingKey,
  isSlotTaken,
  onPageChange,
  page,
  type PageDriver,
  type SlotOptions,
} from '../core/page/page.js';
import { holdsKey, isSlow } from '../core/state.js';
import type { RotationReason } from '../core/types.js';
import type { DialogResult } from './useDialog.js';

/** A person asks for a question by pressing something. Until they do, a true `open` is left over from before. */
function onNextPress(listener: () => void): () => void {
  const stop = (): void => ['click', 'keydown'].forEach((type) => removeEventListener(type, onPress, true));
  function onPress(): void {
    stop();
    listener();
  }
  for (const type of ['click', 'keydown']) addEventListener(type, onPress, true);
  return stop;
}

/** For a component that mounts later, as after a spinner. It lasts no longer than the outlet, so not into a host's next test. */
export function markJustClosed(slot: string): void {
  if (!page().outlets.size) return;
  page().justClosed.add(slot);
  onNextPress(() => page().justClosed.delete(slot));
}

/** Keeps a dialog and its host's `open` in step. Gives whether to draw the dialog. */
export function useOpenProp<O extends SlotOptions, D extends PageDriver<RotationReason>>(
  { store, isOpen, driver, state }: DialogResult<O, D>,
  slot: string,
  open: boolean,
  onOpenChange: ((open: boolean) => void) | undefined,
): boolean {
  const isTaken = useSyncExternalStore(
    onPageChange,
    () => isSlotTaken(slot, store),
    () => false,
  );
  const isKeyWaiting = useSyncExternalStore(
    onPageChange,
    () => hasWaitingKey(slot),
    () => false,
  );
  // We have told the host `true`, and `open` has not followed yet.
  const [awaitsEcho, setAwaitsEcho] = useState(false);
  // This `open` has had its question, or must not have one.
  const [wasUsed, setUsed] = useState(
    () => open && typeof document === 'object' && (isKeyWaiting || page().justClosed.has(slot)),
  );
  const isAsking = isOpen && !driver;
  const isUsed = open && !isAsking && (wasUsed || awaitsEcho || isTaken || !!driver);
  if (isUsed !== wasUsed) setUsed(isUsed);
  if (open && awaitsEcho) setAwaitsEcho(false);
  const mayAsk = open && !isUsed;
  const isLeftOver = isUsed && !isOpen && !isTaken && !isKeyWaiting;

  useEffect(() =>
    store.onStep((isNowOpen) => {
      // After an attempt, the effect for `isLeftOver` tells the host.
      if (isNowOpen === open || isUsed) return;
      setAwaitsEcho(isNowOpen && !!onOpenChange);
      onOpenChange?.(isNowOpen);
    }),
  );
  // A host need not follow a `true`.
  useEffect(
    () => (awaitsEcho && !isOpen ? onNextPress(() => setAwaitsEcho(false)) : undefined),
    [awaitsEcho, isOpen],
  );

  // After Cancel too, since it is then the host that decides.
  useEffect(() => {
    if (mayAsk && !isOpen && !isSlotTaken(slot, store)) store.ask('manual');
  }, [mayAsk, isOpen, slot, store]);

  useEffect(() => {
    if (open) return;
    page().justClosed.delete(store.options.slot);
    const { state: latest } = store.getSnapshot();
    if (!holdsKey(latest) || isSlow(latest)) store.close();
  }, [open, store]);

  useEffect(() => {
    if (!isLeftOver) return;
    onOpenChange?.(false);
    // A host that follows at once has cleaned this up by then.
    const timer = setTimeout(markJustClosed, 0, slot);
    return () => clearTimeout(timer);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- once each time, though `onOpenChange` may be new on each render
  }, [isLeftOver]);

  // An outcome closes with its component, which may come back with the same `open`.
  const hasOutcome = state.name === 'failed';
  useEffect(
    () => () => void (hasOutcome && store.hasUnmounted && markJustClosed(slot)),
    [hasOutcome, slot, store],
  );

  // Not only `isOpen`, which comes a render later: a menu item that opened the dialog is gone by then.
  return isOpen || mayAsk;
}
