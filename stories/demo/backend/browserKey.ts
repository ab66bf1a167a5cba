import { createSynclineClient, rotateKey, securityAlertEmail } from '../../../src/core/index.js';
import { createMockSyncline, faults, type Fault } from '../../../src/testing/index.js';
import { Activity, type ViewBackend } from './activity.js';

/** With these, the key dies long before or after the answer. It is dead within `DEAD_BY_MS`. */
const DELAYED_FAULTS = ['late_rotation', 'slow', 'hang'];
const DEAD_BY_MS = 3000;

export interface SavedBrowserKey {
  /** The key as Syncline has it. */
  liveKey: string;
  /** The key as the host's backend has it, for a sign-in and for the alarm. */
  copy: string;
}

/** Syncline as the page calls it, and the host's copy of that key. */
export function createBrowserKey(userId: string, saved?: SavedBrowserKey): ViewBackend<SavedBrowserKey> {
  const syncline = createMockSyncline({
    apiKey: saved?.liveKey,
    rateLimit: { max: 30, windowMs: 60_000 },
    delayMs: 250,
  });
  const activity = new Activity(faults, () => [syncline.keyOf()]);
  let copy = saved?.copy ?? syncline.keyOf();

  function handle(request: Request): Promise<Response> {
    if (request.method === 'POST') {
      activity.startReport();
      const fault = activity.takeFault();
      if (fault) syncline.failNext(fault as Fault);
    }
    return syncline.handle(request);
  }

  async function raiseAlarm(): Promise<void> {
    const tellCardIfDead = (): unknown => activity.accepts(copy) || activity.revision++;
    if (DELAYED_FAULTS.includes(activity.fault ?? '')) setTimeout(tellCardIfDead, DEAD_BY_MS);
    await rotateKey({
      reason: 'suspicious_activity',
      client: createSynclineClient({ fetch: (url, init) => handle(new Request(url, init)) }),
      storage: { id: `copy:${userId}`, load: () => copy, save: (key) => void (copy = key) },
      audit: { user_id: userId },
      onEvent(event) {
        activity.record(event);
        activity.alert = securityAlertEmail(event);
      },
      onProblem() {},
    }).catch(() => undefined); // The outcome is in the audit log and the alert.
    tellCardIfDead();
  }

  function issue(): { apiKey: string } {
    // Only a card whose key still worked is mounted anew. Another has its paste form open.
    if (activity.accepts(copy)) activity.revision++;
    activity.startReport();
    return { apiKey: syncline.issue() };
  }

  return {
    activity,
    handle,
    controls: {
      alarm: raiseAlarm,
      issue,
      release: syncline.release,
      'store-key': ({ apiKey }) => void (copy = apiKey),
    },
    toSaved: () => ({ liveKey: syncline.keyOf(), copy }),
  };
}
