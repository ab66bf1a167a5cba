// An ordinary app: `open` is in the URL behind a slow loader, and the page shows a spinner while its queries refetch.
import { createAsyncStoragePersister } from '@tanstack/query-async-storage-persister';
import { MutationCache, QueryClient, useIsMutating, useQuery } from '@tanstack/react-query';
import { PersistQueryClientProvider } from '@tanstack/react-query-persist-client';
import { ConfirmRegenerateDialog, KeyturnOutlet, KeyturnProvider, localKeyStorage } from 'keyturn';
import { QueryClient as OtherQueryClient } from 'other-query-core';
import { createBrowserRouter, RouterProvider, useSearchParams } from 'react-router';
import { mount } from './mount.jsx';

const { loaderMs = 0, queryMs = 0, isOtherCopy } = JSON.parse(window.name || '{}');
const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

const queryClient = new QueryClient({
  defaultOptions: { mutations: { retry: 3, retryDelay: 0, throwOnError: true } },
  mutationCache: new MutationCache({ onSuccess: () => void queryClient.invalidateQueries() }),
});
const persistOptions = {
  persister: createAsyncStoragePersister({ storage: sessionStorage, throttleTime: 0 }),
  dehydrateOptions: { shouldDehydrateMutation: () => true },
};
window.queryClient = isOtherCopy
  ? new OtherQueryClient({ defaultOptions: { mutations: { retry: 3 } } })
  : queryClient;

async function getProfile() {
  const { status } = await fetch('/v1/user/info', { headers: { 'X-API-Key': localKeyStorage().load() } });
  (window.profileStatuses ??= []).push(status);
  await wait(queryMs);
  return status;
}

function Settings() {
  const { isFetching } = useQuery({ queryKey: ['profile'], queryFn: getProfile });
  const [search, setSearch] = useSearchParams();
  const setOpen = (open) => setSearch(open ? { regenerate: '' } : {});
  if (isFetching) return <p>Loading…</p>;
  return (
    <>
      <button data-keyturn="trigger" onClick={() => setOpen(true)}>
        Replace
      </button>
      <ConfirmRegenerateDialog open={search.has('regenerate')} onOpenChange={setOpen} />
    </>
  );
}

const Mutations = () => <output>{useIsMutating({ mutationKey: ['keyturn'] })}</output>;

window.router = createBrowserRouter([
  {
    path: '/',
    loader: () => wait(loaderMs).then(() => null),
    element: <Settings />,
    hydrateFallbackElement: <p />,
  },
  { path: '/home', element: <h1>Home</h1> },
]);

/** Each set of dialogs that has been on screen, in order. */
window.dialogs = [''];
new MutationObserver(() => {
  const steps = [...document.querySelectorAll('[data-keyturn=dialog]')]
    .map(({ dataset }) => dataset.step)
    .join();
  if (steps !== window.dialogs.at(-1)) window.dialogs.push(steps);
}).observe(document.body, { subtree: true, childList: true, attributes: true });

mount(
  <PersistQueryClientProvider client={queryClient} persistOptions={persistOptions}>
    <KeyturnProvider baseUrl="/" queryClient={window.queryClient}>
      <RouterProvider router={window.router} />
      <KeyturnOutlet />
    </KeyturnProvider>
    <Mutations />
  </PersistQueryClientProvider>,
);
