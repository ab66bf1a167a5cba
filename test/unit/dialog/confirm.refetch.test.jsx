// Real timers and no act(), so that React renders when it would in a browser.
import { MutationCache, QueryClient, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { waitForRotation } from '../../../src/core/index.js';
import { SecuritySettings, useKeyStorage, useStateKeyStorage } from '../../../src/index.js';
import { after, part, refuse, shown, world } from '../support/world.js';

const WAIT = { timeout: 10_000 };

async function regenerateIn(App, isReady) {
  vi.useRealTimers();
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  onTestFinished(() => root.unmount());
  root.render(<App />);
  await vi.waitFor(() => expect([part('root').dataset.state, isReady()]).toEqual(['ready', true]), WAIT);
  part('trigger').click();
  await vi.waitFor(() => part('confirm').click(), WAIT);
}

function invalidating() {
  const queryClient = new QueryClient({
    mutationCache: new MutationCache({ onSuccess: () => void queryClient.invalidateQueries() }),
  });
  return queryClient;
}

test.each([
  'onRegenerated={setApiKey}',
  'useKeyStorage',
  'useKeyStorage over a backend',
  'useStateKeyStorage',
  'an async onRegenerated',
])('the host’s queries refetch with the new key: %s', async (how) => {
  const w = world();
  const queryClient = invalidating();
  const sent = [];
  let apiClientKey = w.oldKey;
  let held = w.oldKey;
  const backend = { id: 'backend', load: after(30, () => held), save: after(30, (key) => void (held = key)) };
  function App() {
    const [apiKey, setApiKey] = useState(w.oldKey);
    const inState = useStateKeyStorage({ id: 'ada', value: apiKey, onChange: setApiKey });
    const storage =
      { useStateKeyStorage: inState, 'useKeyStorage over a backend': backend }[how] ?? w.storage;
    const stored = useKeyStorage(storage).apiKey;
    const key = () =>
      how.startsWith('useKeyStorage') ? stored : how.includes('async') ? apiClientKey : apiKey;
    useQuery({ queryKey: ['me'], enabled: !!stored, queryFn: async () => sent.push(key()) }, queryClient);
    const onRegenerated = {
      'onRegenerated={setApiKey}': setApiKey,
      'an async onRegenerated': after(50, (next) => (apiClientKey = next)),
    }[how];
    return (
      <SecuritySettings
        client={w.client}
        storage={storage}
        queryClient={queryClient}
        onRegenerated={onRegenerated}
      />
    );
  }
  await regenerateIn(App, () => sent.length === 1);
  await vi.waitFor(() => expect(sent).toHaveLength(2), WAIT);
  expect(sent).toEqual([w.oldKey, w.syncline.keyOf()]);
});

test('with the manual’s 401 handler and sign-out, an unsaved key stays on screen', async () => {
  const w = world();
  w.storage.save = refuse;
  const queryClient = invalidating();
  function App() {
    const { clear } = useKeyStorage(w.storage);
    async function queryFn() {
      const sent = w.storage.load();
      if (sent === w.syncline.keyOf()) return 200;
      const key = await waitForRotation(w.storage);
      if (!key || key === sent) await clear();
      return 401;
    }
    useQuery({ queryKey: ['me'], queryFn }, queryClient);
    return <SecuritySettings {...w.options} queryClient={queryClient} />;
  }
  const status = () => queryClient.getQueryData(['me']);
  await regenerateIn(App, () => status() === 200);
  await vi.waitFor(() => expect([status(), shown()]).toEqual([401, w.syncline.keyOf()]), WAIT);
});
