import { useCallback, useEffect, useInsertionEffect, useState, useSyncExternalStore } from 'react';
import type { DialogSnapshot, DialogStore } from '../core/page/dialogStore.js';
import { markOtherOwnersGone, page, type SlotOptions } from '../core/page/page.js';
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
  /** The person asked, and the code could not be fetched. */
  hasFailed: boolean;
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

  // A click that came first. It is for that account alone.
  const { slot, keyKind, isAccountLoading } = options;
  const [click, setClick] = useState<{ slot: string; question: Parameters<Ask<D>> } | 'failed'>();
  const kept = typeof click === 'object' && click.slot === slot && !isAccountLoading ? click : undefined;
  if (click && click !== 'failed' && (!kept || snapshot.isOpen)) setClick(undefined);
  useEffect(() => kept && store?.ask(...kept.question), [kept, store]);
  const ask = useCallback<Ask<D>>(
    (...question) => {
      if (store) return store.ask(...question);
      setClick({ slot, question });
      fetchCode(() => setClick('failed'));
    },
    [store, slot, fetchCode],
  );

  const prefetch = (): void => fetchCode(problemIn('import', options));
  // The main entry or the hook may have begun a request. Its key must be hidden if this component is for another person.
  useEffect(() => {
    if (store || isAccountLoading || !page().attempts.size) return;
    markOtherOwnersGone({ keyKind, slot });
    prefetch();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- once for each account
  }, [store, keyKind, slot, isAccountLoading]);

  return {
    ...snapshot,
    loaded: store && { ...snapshot, store },
    ask,
    isWaiting: !!kept && !store,
    hasFailed: hasFailed && click === 'failed',
    prefetch,
  };
}
