import { useCallback, useEffect, useInsertionEffect, useState, useSyncExternalStore } from 'react';
import type { DialogSnapshot, DialogStore } from '../core/page/dialogStore.js';
import { markOtherOwnersGone, onPageChange, page, type SlotOptions } from '../core/page/page.js';
import type { PageDriver } from '../core/page/pageAttempt.js';
import { problemIn } from '../core/problem.js';
import type { ProblemOptions } from '../core/types.js';
import type { CodeState } from './useCode.js';
import type { Dialog } from './useDialog.js';

type Ask<D extends PageDriver> = DialogStore<SlotOptions, D>['ask'];

export interface LateDialog<O extends SlotOptions, D extends PageDriver> extends DialogSnapshot<D> {
  /** Undefined until the code is here. */
  loaded: Dialog<O, D> | undefined;
  /** Opens the question, now or when the code arrives. */
  ask: Ask<D>;
  /** The person has asked, and the code is on its way. */
  isWaiting: boolean;
  dropClick: () => void;
  /** What to say, if the code could not be fetched and the person needs it. */
  failure: 'notLoaded' | 'notLoadedKeepOpen' | false;
  /** Fetches the code with no question. */
  prefetch: () => void;
}

const NOT_LOADED: DialogSnapshot<never> = { isOpen: false, state: { name: 'ended' }, isSending: false };
const getNotLoaded = (): typeof NOT_LOADED => NOT_LOADED;
const subscribeToNothing = () => (): void => undefined;

/** Fetches the dialog's code once `isWanted`. */
export function usePrefetch({ prefetch }: { prefetch: () => void }, isWanted = true): void {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- not on each render
  useEffect(() => (isWanted ? prefetch() : undefined), [isWanted]);
}

/** A component's dialog, whose store comes with the dialog's code. `options` are complete once that is here. */
export function useLateDialog<O extends SlotOptions & ProblemOptions, D extends PageDriver>(
  options: O,
  { code, hasFailed, fetchCode }: CodeState<{ Store: typeof DialogStore }>,
): LateDialog<O, D> {
  const createStore = (): DialogStore<O, D> | undefined => code && new code.Store<O, D>(options, 'card');
  const [store, setStore] = useState(createStore);
  if (code && !store) setStore(createStore);
  // The earliest effect, and silent on a server: no handler ever sees the last render's options.
  useInsertionEffect(() => store?.setOptions(options));
  const snapshot = useSyncExternalStore<DialogSnapshot<D>>(
    store?.subscribe ?? subscribeToNothing,
    store?.getSnapshot ?? getNotLoaded,
    getNotLoaded,
  );

  // A click that came before the code. It is dropped if the account changes, and once it has opened the dialog.
  const { slot, keyKind, isAccountLoading } = options;
  const [click, setClick] = useState<{ slot: string; question: Parameters<Ask<D>> }>();
  const [hasClickFailed, setClickFailed] = useState(false);
  if (click && (click.slot !== slot || isAccountLoading || snapshot.isOpen)) setClick(undefined);
  useEffect(() => {
    if (click) store?.ask(...click.question);
  }, [click, store]);

  const report = problemIn('import', options);
  const ask = useCallback<Ask<D>>(
    (...question) => {
      if (store) return store.ask(...question);
      setClick({ slot, question });
      fetchCode((error) => {
        report(error);
        setClick(undefined);
        setClickFailed(true);
      });
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `report` is new on each render, and would redraw every row
    [store, slot, fetchCode],
  );
  const prefetch = (): void => fetchCode(report);

  // Another component, or the hook, may have a dialog on this page. It must be hidden if this is another person's card.
  useEffect(() => {
    if (!store && !isAccountLoading) markOtherOwnersGone({ keyKind, slot });
  }, [store, keyKind, slot, isAccountLoading]);
  // Or it may have sent a request for our key, whose answer could be ours to show.
  const getHasAttempt = (): boolean => [...page().attempts].some((attempt) => attempt.options.slot === slot);
  const hasAttempt = useSyncExternalStore(
    onPageChange,
    () => !store && getHasAttempt(),
    () => false,
  );
  usePrefetch({ prefetch }, hasAttempt);

  const failure = hasAttempt ? 'notLoadedKeepOpen' : hasClickFailed && 'notLoaded';
  return {
    ...snapshot,
    loaded: store && { ...snapshot, store },
    ask,
    dropClick: () => setClick(undefined),
    isWaiting: !!click && !store,
    failure: hasFailed && failure,
    prefetch,
  };
}
