import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { DAY_MS } from '../src/core/age.js';
import { rotateKey } from '../src/core/index.js';
import {
  createSynclineClient,
  KeyturnProvider,
  memoryKeyStorage,
  useKeyStorage,
  type KeyClient,
  type KeyStorage,
} from '../src/index.js';
import { createMockSyncline, type Fault, type MockSyncline } from '../src/testing/index.js';

export interface World {
  syncline: MockSyncline;
  client: KeyClient;
  storage: KeyStorage;
}

/** A story's `parameters.scenario`: the state of the simulator and of storage before it starts. */
export interface Scenario {
  fault?: Fault;
  ageDays?: number;
  arrange?: (world: World) => unknown;
}

export const SAMPLE_KEY = 'sk_user_example4b7e19d03a6f52c8e1d94a7b30f6c25e';

export function createWorld({ fault, ageDays = 12, arrange }: Scenario = {}): World {
  const syncline = createMockSyncline({ apiKey: SAMPLE_KEY, delayMs: 20 });
  const memory = memoryKeyStorage(SAMPLE_KEY);
  const sampleDate = new Date(Date.now() - (ageDays + 0.5) * DAY_MS);
  const world: World = {
    syncline,
    client: createSynclineClient({ fetch: syncline.fetch }),
    storage: {
      ...memory,
      savedAt: () => (memory.load() === SAMPLE_KEY ? sampleDate : memory.savedAt!()),
      firstSeen: () => false,
    },
  };
  // Every story replaces the same sample key, which the kit would take for a rotation in another tab.
  localStorage.removeItem('keyturn:replaced');
  if (fault) syncline.failNext(fault);
  arrange?.(world);
  return world;
}

/** Another caller holds the slot, and its answer does not come. */
export function rotateElsewhere({ syncline, client, storage }: World): void {
  syncline.failNext('hang');
  rotateKey({ client, storage }).catch(() => undefined);
}

export function Stage({ scenario, children }: { scenario?: Scenario; children: ReactNode }): ReactElement {
  const [{ client, storage }] = useState(() => createWorld(scenario));
  const { clear } = useKeyStorage(storage);
  // Leaving a story is a sign-out: no key waits behind it.
  useEffect(() => () => void clear(), [clear]);
  return (
    <KeyturnProvider client={client} storage={storage}>
      {children}
    </KeyturnProvider>
  );
}
