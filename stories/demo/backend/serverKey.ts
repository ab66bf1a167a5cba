import type { KeyStorage } from '../../../src/core/index.js';
import { createKeyServer, serverFaults, type KeyServer, type ServerFault } from '../../keyServer.js';
import { Activity, type ViewBackend } from './activity.js';

/** The real key handler. `savedKey` is the key as Syncline has it. The vault is slow to open, so it waits until it is needed. */
export function createServerKey(
  openStorage: () => Promise<KeyStorage>,
  savedKey?: string,
): ViewBackend<string | undefined> {
  let server: KeyServer | undefined;
  let opening: Promise<KeyServer> | undefined;
  const open = (): Promise<KeyServer> =>
    (opening ??= openStorage().then((storage) => (server = createKeyServer(storage, savedKey))));
  const liveKey = (): string | undefined => server?.syncline.keyOf() ?? savedKey;
  const activity = new Activity(serverFaults, () => [liveKey() ?? []].flat());

  async function handle(request: Request): Promise<Response> {
    const { handle, failNext, events } = await open();
    const command = request.method === 'POST' && ((await request.clone().json()) as { action?: string });
    if (command && command.action === 'regenerate') {
      activity.startReport();
      failNext(activity.takeFault() as ServerFault | undefined);
    }
    activity.events = events;
    return handle(request);
  }

  async function issue(): Promise<{ apiKey: string }> {
    const { syncline, vault } = await open();
    // Only a card whose key still worked is mounted anew. Another has its paste form open.
    const wasWorking = activity.accepts(await vault.load());
    if (wasWorking) activity.revision++;
    activity.startReport();
    return { apiKey: syncline.issue() };
  }

  return { activity, ready: open, handle, controls: { issue }, toSaved: liveKey };
}
