import { useCallback, useEffect, useState } from 'react';
import type { DialogStore } from '../core/page/dialogStore.js';
import { dropKeptClicks, onDropKeptClicks, onSignOut, type SlotOptions } from '../core/page/page.js';
import type { PageDriver } from '../core/page/pageAttempt.js';
import type { CodeState } from './useCode.js';

export type Ask<D extends PageDriver> = DialogStore<SlotOptions, D>['ask'];

/**
 * Gives `ask`, which opens the question. Until there is a `store`, the click is kept. It is dropped at a
 * sign-out or a change of account, and by a later click or dialog anywhere on the page.
 */
export function useKeptClick<D extends PageDriver>(
  options: SlotOptions,
  store: { ask: Ask<D> } | undefined,
  { hasFetchFailed, fetchCode }: CodeState<unknown>,
): [ask: Ask<D>, hasKeptClick: boolean] {
  const { slot, isAccountLoading } = options;
  const [click, setClick] = useState<{ slot: string; question: Parameters<Ask<D>> }>();
  if (click && (click.slot !== slot || isAccountLoading)) setClick(undefined);

  useEffect(() => {
    if (!click) return;
    const drop = (): void => setClick(undefined);
    const stops = [onSignOut(options, drop), onDropKeptClicks(drop)];
    // After a failure the person was told that nothing happened, so code that comes later opens nothing.
    if (!hasFetchFailed) store?.ask(...click.question);
    return () => stops.forEach((stop) => stop());
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `click` is dropped if `options` name another slot
  }, [click, store]);

  const ask = useCallback<Ask<D>>(
    (...question) => {
      if (store) return store.ask(...question);
      dropKeptClicks();
      setClick({ slot, question });
      fetchCode();
    },
    [store, slot, fetchCode],
  );
  return [ask, !!click && !store];
}
