import { MutationCache, type QueryClient } from '@tanstack/react-query';

type MutationClient = Pick<QueryClient, 'getMutationCache' | 'defaultMutationOptions'>;

/**
 * The client given to `useMutation`, so that a host's retries, persisters and devtools never meet
 * our mutation. It is the mutation half of a `QueryClient`: the class would bring 4 kB of query
 * code that is never run. The host tests run it against both ends of our react-query range.
 */
export function createPrivateClient(): QueryClient {
  const cache = new MutationCache();
  const client: MutationClient = {
    getMutationCache: () => cache,
    defaultMutationOptions: (options) => options!,
  };
  return client as QueryClient;
}
