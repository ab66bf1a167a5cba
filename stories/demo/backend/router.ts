import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { PostgresVault } from '../../../src/server/index.js';
import { createMockSyncline } from '../../../src/testing/index.js';
import type { ControlInput, ViewName } from '../protocol.js';
import { createAccount, type Account, type SavedAccount } from './account.js';
import { openJsonFile } from './jsonFile.js';
import { openVault } from './vault.js';

export const BACKEND_PATHS = /^\/(syncline|demo|api|me)\//;

/** A browser would resend after a closed connection, and undo the fault. Two lengths give a network error with no resend. */
const brokenConnection = (): Response => new Response(null, { headers: { 'Content-Length': '0, 1' } });

const viewAt = (path: string): ViewName =>
  path === '/me/api-key' ? 'single' : path === '/api/key' ? 'server' : 'several';

/** Syncline under /syncline, the host under /me and /api, and the controls under /demo. Each browser has an account. */
export function createBackend(folder: string): (request: Request, ip?: string) => Promise<Response> {
  let vault: Promise<PostgresVault> | undefined;
  const getVault = (): Promise<PostgresVault> => (vault ??= openVault(join(folder, 'vault.json')));
  const file = openJsonFile<[string, SavedAccount][]>(join(folder, 'visitors.json'));
  const accounts = new Map(file.saved?.map(([cookie, saved]) => [cookie, createAccount(getVault, saved)]));
  const synclineForDeadKeys = createMockSyncline();

  function callSyncline(request: Request): Promise<Response> {
    const owner = [...accounts.values()]
      .map(({ views }) => views.browser)
      .find(({ activity }) => activity.accepts(request.headers.get('X-API-Key')));
    return (owner ?? synclineForDeadKeys).handle(request);
  }

  function signIn(known: Account | undefined): Response {
    if (known) {
      known.isSignedIn = true;
      return Response.json(known.toSession());
    }
    const [cookie, account] = [randomUUID(), createAccount(getVault)];
    accounts.set(cookie, account);
    return Response.json(account.toSession(), {
      headers: {
        'Set-Cookie': `keyturn_demo=${cookie}; Path=/; Max-Age=31536000; HttpOnly; SameSite=Strict`,
      },
    });
  }

  async function control(request: Request, account: Account | undefined, ip?: string): Promise<Response> {
    const [view, name] = new URL(request.url).pathname.split('/').slice(2) as [ViewName, string];
    const input = (await request.json()) as ControlInput & { userId: string };
    // The page asks twice a second, and a 401 each time would fill its console.
    if (!account?.isSignedIn || input.userId !== account.userId)
      return Response.json({ silence: 'signed_out' });
    // Only a server knows the address, so it is added here.
    if (input.event) input.event.ip_address = ip;
    return Response.json({ answer: await account.control(view, name, input) });
  }

  async function route(request: Request, ip?: string): Promise<Response> {
    const { pathname } = new URL(request.url);
    const account = accounts.get(
      /keyturn_demo=([\w-]+)/.exec(request.headers.get('Cookie') ?? '')?.[1] ?? '',
    );
    if (pathname.startsWith('/syncline/')) return callSyncline(request);
    if (pathname === '/demo/session') return signIn(account);
    if (pathname.startsWith('/demo/')) return control(request, account, ip);
    if (!account?.isSignedIn) return new Response(null, { status: 401 });
    const response = await account.views[viewAt(pathname)].handle(request);
    if (response.status === 401) account.isSignedIn = false; // The fault that ends the session.
    return response;
  }

  return (request, ip) =>
    route(request, ip)
      .catch((error: Error) => {
        if (error.message === 'Failed to fetch') return brokenConnection();
        console.error(error);
        return new Response(null, { status: 500 });
      })
      .finally(() => file.save([...accounts].map(([cookie, account]) => [cookie, account.toSaved()])));
}
