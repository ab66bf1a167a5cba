import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { DAY_MS } from '../src/core/age.js';
import { rotateKey } from '../src/core/index.js';
import { randomHex } from '../src/core/key.js';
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

export const SAMPLE_END = 'c25e';

/** A new one each time: the kit would take one story's regenerate for another tab replacing the same key. */
export const sampleKey = (): string => `sk_user_example${randomHex(14)}${SAMPLE_END}`;

export function createWorld({ fault, ageDays = 12, arrange }: Scenario = {}): World {
  const apiKey = sampleKey();
  const syncline = createMockSyncline({ apiKey, delayMs: 20 });
  const memory = memoryKeyStorage(apiKey);
  const sampleDate = new Date(Date.now() - (ageDays + 0.5) * DAY_MS);
  const world: World = {
    syncline,
    client: createSynclineClient({ fetch: syncline.fetch }),
    storage: {
      ...memory,
      savedAt: () => (memory.load() === apiKey ? sampleDate : memory.savedAt!()),
      firstSeen: () => false,
    },
  };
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
