import type { Kind } from '../attempt.js';
import { audit } from '../audit.js';
import { isRotationError, UNREADABLE } from '../errors.js';
import { maskKey, usableKey, type Keys } from '../key.js';
import type { Event, Holds, Outcome } from '../machine.js';
import { problemIn } from '../problem.js';
import type { AuditEvent, OutcomeCode, RotateKeyOptions } from '../types.js';
import { keyWorks, readKey, rereadKey, saveOver } from './slot.js';

export interface HeldKind extends Kind {
  keys: Keys;
  /** Whether storage took the new key, when it was last offered. */
  isSaved: boolean;
  check(key?: string): Promise<Event>;
}

export function holdsOf({ oldKey, newKey }: Keys, stored: string | null | undefined): Holds {
  if (!stored) return stored === null ? 'none' : 'unknown';
  return stored === oldKey ? 'old' : stored === newKey ? 'new' : 'other';
}

const refused = (outcome: Outcome, holds?: Holds): Event => ({ type: 'refused', outcome, holds });

/** A key that is kept in `KeyStorage`, and that signs its own request. `options` gives the latest. */
export function heldKind(options: () => RotateKeyOptions): HeldKind {
  const keys: Keys = {};
  const look = async (): Promise<Holds> => holdsOf(keys, await rereadKey(options()));

  function tell(event: AuditEvent['event'], outcome?: Outcome): void {
    const key = keys.newKey ?? keys.oldKey;
    audit(options(), keys, {
      event,
      key_hint: key ? maskKey(key) : null,
      ...(outcome && { code: outcome.code as OutcomeCode }),
    });
  }

  async function save(): Promise<Event> {
    kind.isSaved = await saveOver(options(), keys.oldKey!, keys.newKey!);
    return { type: 'saved', isSaved: kind.isSaved };
  }

  const kind: HeldKind = {
    keys,
    isSaved: false,

    async prepare() {
      const oldKey = (keys.oldKey = await readKey(options()));
      if (!oldKey) return refused({ code: 'no_key', message: oldKey === null ? undefined : UNREADABLE });
      // `onLine` can be false on a working network, so it never refuses alone.
      if (globalThis.navigator?.onLine === false && options().client.verify) {
        if ((await keyWorks(options(), oldKey)) === undefined) return refused({ code: 'offline' });
        const holds = await look();
        if (holds !== 'old') return refused({ code: holds === 'other' ? 'changed_elsewhere' : 'no_key' });
      }
      return { type: 'ready' };
    },

    async send() {
      try {
        const newKey = usableKey(await options().client.regenerate(keys.oldKey!));
        if (!newKey || newKey === keys.oldKey) throw new Error('The answer held no new key.');
        keys.newKey = newKey;
        return { type: 'keyArrived', newKey, save: 'saving', oldKey: 'stopped' };
      } catch (error) {
        // These three are findings of `verify`; a client cannot just declare them.
        if (!isRotationError(error) || ['failed', 'key_lost', 'unknown'].includes(error.code)) {
          problemIn('regenerate', options(), keys)(error);
          return { type: 'unclear' };
        }
        // Only these two fields: the client's own error may have a key attached.
        const outcome = { code: error.code, retryAfter: error.retryAfter };
        if (error.code === 'rate_limited') return { type: 'limited', outcome };
        return refused(outcome, error.code === 'unauthorized' ? await look() : undefined);
      }
    },

    async check(key = keys.oldKey!) {
      const works = await keyWorks(options(), key);
      if (works === false) return { type: 'checked', found: 'changed', holds: await look() };
      return { type: 'checked', found: works ? 'unchanged' : 'unknown' };
    },

    keep: save,
    saveAgain: save,

    report(outcome) {
      if (outcome) return tell('api_key_regeneration_failed', outcome);
      const { reason } = options();
      const isAutomatic = reason === 'suspicious_activity' || reason === 'scheduled';
      tell(isAutomatic ? 'api_key_auto_regenerated' : 'api_key_regenerated');
      if (!kind.isSaved) tell('api_key_save_failed');
    },
  };
  return kind;
}
