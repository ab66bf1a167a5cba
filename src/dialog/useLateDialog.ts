import { useEffect, useInsertionEffect, useState, useSyncExternalStore } from 'react';
import { CLOSED, type DialogSnapshot } from '../core/page/dialogSnapshot.js';
import type { DialogStore } from '../core/page/dialogStore.js';
import { markOtherOwnersGone, onPageChange, page, type SlotOptions } from '../core/page/page.js';
import type { PageDriver } from '../core/page/pageAttempt.js';
import type { CodeState } from './useCode.js';
import type { Dialog } from './useDialog.js';
import { useKeptClick, type Ask } from './useKeptClick.js';

export interface LateDialog<O extends SlotOptions, D extends PageDriver> extends DialogSnapshot<D> {
  /** Undefined until the code is here. */
  store: Dialog<O, D>['store'] | undefined;
  /** Opens the question, now or when the code arrives. */
  ask: Ask<D>;
  /** The person has clicked, and the code is on its way. */
  isWaiting: boolean;
  /** The code could not be fetched. */
  isUnavailable: boolean;
  /** The name of the message to show, if the code could not be fetched and the person needs it. */
  failure: 'notLoaded' | 'notLoadedKeepOpen' | false;
  /** Fetches the code without opening the dialog. */
  fetchCode: () => void;
}

const getClosed = (): typeof CLOSED => CLOSED;
const subscribeToNothing = () => (): void => undefined;

/** Fetches the dialog's code once `isWanted`. */
export function usePrefetch({ fetchCode }: { fetchCode: () => void }, isWanted = true): void {
  useEffect(() => (isWanted ? fetchCode() : undefined), [isWanted, fetchCode]);
}

/** Whether another component or the hook has an attempt for this slot, and whether that has a dialog. */
function otherAttempt(slot: string): 'inDialog' | 'needsDialog' | undefined {
  const attempts = [...page().attempts].filter(({ options }) => options.slot === slot);
  return attempts[0] && (attempts.every(({ dialog }) => dialog) ? 'inDialog' : 'needsDialog');
}

/** A component's dialog, whose store is part of the dialog's code, and so may come late. */
export function useLateDialog<O extends SlotOptions, D extends PageDriver>(
  options: O,
  codeState: CodeState<{ Store: typeof DialogStore }>,
): LateDialog<O, D> {
  const { code, hasFetchFailed, fetchCode } = codeState;
  const createStore = (): DialogStore<O, D> | undefined => code && new code.Store<O, D>(options, 'card');
  const [store, setStore] = useState(createStore);
  if (code && !store) setStore(createStore);
  // The earliest effect, and silent on a server: no handler ever sees the last render's options.
  useInsertionEffect(() => store?.setOptions(options));
  const snapshot = useSyncExternalStore<DialogSnapshot<D>>(
    store?.subscribe ?? subscribeToNothing,
    store?.getSnapshot ?? getClosed,
    getClosed,
  );
  const [ask, hasKeptClick] = useKeptClick<D>(options, store, codeState);

  // Until there is a store, do two of its jobs. First, hide any dialog that may be the last person's.
  const { slot, keyKind, isAccountLoading } = options;
  useEffect(() => {
    if (!store && !isAccountLoading) markOtherOwnersGone({ keyKind, slot });
  }, [store, keyKind, slot, isAccountLoading]);
  // Second, take over a request whose component has unmounted. That needs the code.
  const attempt = useSyncExternalStore(
    onPageChange,
    () => (store ? undefined : otherAttempt(slot)),
    () => undefined,
  );
  const isNeededForAttempt = attempt === 'needsDialog';
  usePrefetch(codeState, isNeededForAttempt);

  return {
    ...snapshot,
    store,
    ask,
    fetchCode,
    isUnavailable: hasFetchFailed && !store,
    isWaiting: hasKeptClick && !hasFetchFailed,
    failure:
      hasFetchFailed && (hasKeptClick || isNeededForAttempt) && (attempt ? 'notLoadedKeepOpen' : 'notLoaded'),
  };
}
