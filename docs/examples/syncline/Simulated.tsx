// Wrap your app in this to develop with no Syncline account. With a storage of your own, save the key there instead.
// Your own calls can use `syncline.fetch` too.
import { createSynclineClient, KeyturnProvider, localKeyStorage } from 'keyturn';
import { createMockSyncline } from 'keyturn/testing';
import type { ReactNode } from 'react';

// The simulator forgets on a reload, so it starts from the stored key. On a first visit it makes one.
const storage = localKeyStorage();
export const syncline = createMockSyncline({ apiKey: (await storage.load()) ?? undefined, delayMs: 300 });
await storage.save(syncline.keyOf());

const client = createSynclineClient({ fetch: syncline.fetch });

export const Simulated = ({ children }: { children: ReactNode }) => (
  <KeyturnProvider client={client}>{children}</KeyturnProvider>
);
