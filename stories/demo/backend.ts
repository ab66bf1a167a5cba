import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import {
  createSynclineClient,
  rotateKey,
  securityAlertEmail,
  type AuditEvent,
} from '../../src/core/index.js';
import { createPostgresVault, type PostgresVault } from '../../src/server/index.js';
import { createMockSyncline, faults, type Fault } from '../../src/testing/index.js';
import { createKeyServer, serverFaults, type KeyServer, type ServerFault } from '../keyServer.js';

/** What the page may see of its account. It holds no key. */
export interface Activity {
  events: AuditEvent[];
  alert?: { subject: string; text: string };
  fault?: Fault;
}

interface Account {
  /** The key as Syncline has it. */
  liveKey: string;
  /** The key as the demo's own backend has it. */
  vault: string;
  activity: Activity;
}

function readAccounts(file: string): Map<string, Account> {
  try {
    return new Map(JSON.parse(readFileSync(file, 'utf8')) as [string, Account][]);
  } catch {
    return new Map(); // A first start: each browser is signed in afresh.
  }
}

/** A real PostgreSQL, in this process's memory. It lasts as long as the simulator that knows its keys. */
async function openVault(): Promise<PostgresVault> {
  const vault = createPostgresVault({ db: new PGlite(), secret: randomUUID() });
  await vault.createTable();
  return vault;
}

/** The third view: the key handler at /api/key, and the demo's controls beside it. */
async function answerAsDemo(server: KeyServer, request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  if (pathname === '/api/key') return server.handle(request);
  if (pathname === '/api/issue') return Response.json({ apiKey: server.syncline.issue() });
  const fault = searchParams.get('fault');
  if (fault !== null) server.failNext(fault in serverFaults ? (fault as ServerFault) : undefined);
  return Response.json({ events: server.events, fault: server.nextFault() });
}

/** Syncline under /syncline and the host's backend under /demo, with one account per browser. */
export function createBackend(file: string): (request: Request, ip?: string) => Promise<Response> {
  const syncline = createMockSyncline({ rateLimit: { max: 10, windowMs: 60_000 }, delayMs: 250 });
  const servers = new Map<string, KeyServer>();
  let vault: Promise<PostgresVault> | undefined;
  const accounts = readAccounts(file);
  for (const [id, { liveKey }] of accounts) syncline.issue(id, liveKey);

  function persist(): void {
    for (const [id, account] of accounts) account.liveKey = syncline.keyOf(id);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, JSON.stringify([...accounts]));
  }

  function callSyncline(request: Request): Promise<Response> {
    const caller = [...accounts].find(([id]) => syncline.keyOf(id) === request.headers.get('X-API-Key'))?.[1];
    if (request.method === 'POST' && caller?.activity.fault) {
      syncline.failNext(caller.activity.fault);
      delete caller.activity.fault;
    }
    return syncline.handle(request);
  }

  function signUp(): Response {
    const id = randomUUID();
    const apiKey = syncline.issue(id);
    accounts.set(id, { liveKey: apiKey, vault: apiKey, activity: { events: [] } });
    const cookie = `keyturn_demo=${id}; Path=/; Max-Age=31536000; HttpOnly; SameSite=Strict`;
    return Response.json({ apiKey, isNew: true }, { headers: { 'Set-Cookie': cookie } });
  }

  async function route(request: Request, ip?: string): Promise<Response> {
    const { pathname } = new URL(request.url);
    if (pathname.startsWith('/syncline/')) return callSyncline(request);
    const id = /keyturn_demo=([\w-]+)/.exec(request.headers.get('Cookie') ?? '')?.[1] ?? '';
    const account = accounts.get(id);
    if (!account) return pathname === '/demo/session' ? signUp() : Response.json({}, { status: 401 });

    if (pathname.startsWith('/api/')) {
      const { storageOf } = await (vault ??= openVault());
      if (!servers.has(id)) servers.set(id, createKeyServer(storageOf(id)));
      return answerAsDemo(servers.get(id)!, request);
    }

    const { activity } = account;
    const input = (await request.json().catch(() => ({}))) as {
      apiKey: string;
      fault: Fault;
      event: AuditEvent;
    };
    // Only a server knows the address, so it is added here.
    const record = (event: AuditEvent): AuditEvent => {
      activity.events = [{ ...event, ip_address: ip }, ...activity.events].slice(0, 8);
      return activity.events[0]!;
    };

    switch (pathname) {
      case '/demo/session':
        return Response.json({ apiKey: account.vault });
      case '/demo/issue':
        return Response.json({ apiKey: syncline.issue(id) });
      case '/demo/vault':
        account.vault = input.apiKey;
        break;
      case '/demo/audit':
        record(input.event);
        break;
      case '/demo/fault':
        activity.fault = input.fault in faults ? input.fault : undefined;
        break;
      case '/demo/release':
        syncline.release();
        break;
      case '/demo/alarm':
        await rotateKey({
          reason: 'suspicious_activity',
          client: createSynclineClient({ fetch: (url, init) => callSyncline(new Request(url, init)) }),
          storage: {
            id: `vault:${id}`,
            load: () => account.vault,
            save: (key) => void (account.vault = key),
          },
          audit: { user_id: 'demo' },
          onEvent: (event) => (activity.alert = securityAlertEmail(record(event))),
        }).catch(() => undefined); // The outcome is in the audit log and the alert.
    }
    return Response.json(activity);
  }

  return (request, ip) => route(request, ip).finally(persist);
}
