import { MutationObserver, QueryClient } from '@tanstack/react-query';
import { callSafely } from '../core/async.js';
import type { DialogStore } from '../core/page/dialogStore.js';
import type { PageDriver, SlotOptions } from '../core/page/page.js';
import { beginAttempt, type CreateDriver } from '../core/page/pageAttempt.js';
import { problemReporter } from '../core/problem.js';

let privateClient: QueryClient | undefined;

/** Resolves when the mutation has ended. `result` rejects with its error. */
async function mutate(client: QueryClient, action: string, result: Promise<void>): Promise<void> {
  // It has no variables and no data, so no key enters a cache, the devtools or a persister.
  const mutation = new MutationObserver(client, {
    mutationKey: ['keyturn', action],
    mutationFn: () => result,
    retry: false,
    // A client's defaults could pause it: offline, or behind another mutation of its scope.
    networkMode: 'always',
    scope: undefined,
  });
  const unsubscribe = mutation.subscribe(() => undefined);
  await callSafely(() => mutation.mutate()); // The dialog says why it failed.
  unsubscribe();
}

/** Sends the one request of a confirmation, as a mutation. It does nothing while a key is pending or shown. */
export function confirmQuestion<O extends SlotOptions, D extends PageDriver>(
  store: DialogStore<O, D>,
  createDriver: CreateDriver<O, D>,
): void {
  const attempt = beginAttempt(store, createDriver);
  if (!attempt) return;
  const { driver, options } = attempt;
  // Not in `mutationFn`: a host's `onMutate` that throws or hangs would keep that from being called.
  const result = attempt.send().then((outcome) => {
    if (outcome) throw driver.errorOf(outcome);
  });
  result.catch(() => undefined); // For the same reason, nothing else may be there to handle it.
  const client =
    options.queryClient ??
    (privateClient ??= new QueryClient({ defaultOptions: { mutations: { gcTime: 0 } } }));
  void callSafely(
    () => mutate(client as QueryClient, driver.action, result),
    problemReporter('queryClient', options),
  );
}
