import {
  createSynclineClient,
  memoryKeyStorage,
  type AuditEvent,
  type KeyStorage,
} from '../src/core/index.js';
import { createKeyHandler } from '../src/server/index.js';
import { createMockSyncline, type Fault, type MockSyncline } from '../src/testing/index.js';

export const serverFaults = {
  lose_answer: 'Lose the answer on its way to the browser',
  vault_full: 'The server cannot store the new key',
  drop_after: 'Syncline’s answer never reaches the server',
  server_error: 'Syncline fails, and nothing changes',
  rate_limited: 'Syncline says: too many attempts',
} as const;

export type ServerFault = keyof typeof serverFaults;

export interface KeyServer {
  syncline: MockSyncline;
  vault: KeyStorage;
  events: AuditEvent[];
  /** Rejects where the connection drops. */
  handle(request: Request): Promise<Response>;
  failNext(fault: ServerFault | undefined): void;
}

/**
 * A host's server for one person, with the real handler over the simulator. It runs in Node or in a page.
 * For a person who was here before, `liveKey` is the key that Syncline accepts, and the vault is left as it is.
 */
export function createKeyServer(vault: KeyStorage = memoryKeyStorage(), liveKey?: string): KeyServer {
  const syncline = createMockSyncline({ apiKey: liveKey, rateLimit: { max: 10, windowMs: 60_000 } });
  const signedIn = liveKey ? undefined : vault.save(syncline.keyOf());
  const events: AuditEvent[] = [];
  let next: ServerFault | undefined;
  let current: { requestId?: string; fault?: ServerFault } = {};

  /** The vault stays full for a while, so that the server's own retries are seen to fail and then succeed. */
  let fullUntil = 0;
  function checkRoom(): void {
    if (current.fault === 'vault_full') [current, fullUntil] = [{}, Date.now() + 4000];
    if (Date.now() < fullUntil) throw new Error('The vault is full.');
  }
  const { save, saveIf } = vault;
  const storage: KeyStorage = {
    ...vault,
    save: (key) => (checkRoom(), save(key)),
    saveIf: saveIf && ((expected, key) => (checkRoom(), saveIf(expected, key))),
    firstSeen: () => false,
  };
  const handler = createKeyHandler(() => ({
    client: createSynclineClient({ fetch: syncline.fetch }),
    storage,
    audit: { user_id: 'demo' },
    onEvent: (event) => events.unshift(event),
    onProblem() {},
  }));

  async function handle(request: Request): Promise<Response> {
    await signedIn;
    const { action, requestId } = await request
      .clone()
      .json()
      .catch(() => ({}));
    if (action === 'regenerate' && requestId !== current.requestId) {
      [current, next] = [{ requestId, fault: next }, undefined];
      if (current.fault && !['lose_answer', 'vault_full'].includes(current.fault))
        syncline.failNext(current.fault as Fault);
    }
    const response = await handler(request);
    // The browser's own resends are lost too, so that it is the recovery that brings the key.
    if (action === 'regenerate' && current.fault === 'lose_answer') throw new TypeError('Failed to fetch');
    return response;
  }

  return { syncline, vault, events, handle, failNext: (fault) => (next = fault) };
}
