import type { Kind } from '../attempt.js';
import { audit } from '../audit.js';
import { isRotationError, UNREADABLE } from '../errors.js';
import { maskKey, usableKey, type Keys } from '../key.js';
import type { Event, Holds, Outcome } from '../machine.js';
import { problemIn } from '../problem.js';
import type { AuditEvent, OutcomeCode, RotateKeyOptions } from '../types.js';
import { noteReplaced, replacedAt } from './replacedKeys.js';
import { keyWorks, readKey, rereadKey, saveOver, type SaveResult } from './slot.js';

export interface HeldKind extends Kind {
  keys: Keys;
  /** What came of the last try to save the new key. */
  saveResult?: SaveResult;
  check(key?: string): Promise<Event>;
  /** Writes `api_key_save_failed` to the audit trail. */
  reportUnsaved(): void;
}

export function holdsOf({ oldKey, newKey }: Keys, stored: string | null | undefined): Holds {
  if (!stored) return stored === null ? 'none' : 'unknown';
  return stored === oldKey ? 'old' : stored === newKey ? 'new' : 'other';
}

/** Like `holdsOf`, and tells an old key that this browser has already replaced from one that it has not. */
export function holdsIn(slot: string, keys: Keys, stored: string | null | undefined): Holds {
  const holds = holdsOf(keys, stored);
  return holds === 'old' && stored && !keys.newKey && replacedAt(slot, stored) ? 'outdated' : holds;
}

const refused = (outcome: Outcome, holds?: Holds): Event => ({ type: 'refused', outcome, holds });

/** A key that is kept in `KeyStorage`, and that signs its own request. `options` gives the latest. */
export function heldKind(options: () => RotateKeyOptions): HeldKind {
  const keys: Keys = {};
  const look = async (): Promise<Holds> => holdsIn(options().storage.id, keys, await rereadKey(options()));

  function tell(event: AuditEvent['event'], outcome?: Outcome): void {
    const key = keys.newKey ?? keys.oldKey;
    audit(options(), keys, {
      event,
      key_hint: key ? maskKey(key) : null,
      ...(outcome && { code: outcome.code as OutcomeCode }),
    });
  }

  async function save(): Promise<Event> {
    kind.saveResult = await saveOver(options(), keys.oldKey!, keys.newKey!, !!kind.saveResult);
    return { type: 'saved', isSaved: kind.saveResult === 'saved' };
  }

  const kind: HeldKind = {
    keys,

    async prepare() {
      const oldKey = (keys.oldKey = await readKey(options()));
      if (!oldKey) return refused({ code: 'no_key', message: oldKey === null ? undefined : UNREADABLE });
      // `onLine` can be false on a working network, so it never refuses alone.
      if (globalThis.navigator?.onLine === false && options().client.verify) {
        if ((await keyWorks(options(), oldKey)) === undefined) return refused({ code: 'offline' });
        const holds = await look();
        if (holds === 'other') return refused({ code: 'changed_elsewhere' });
        if (holds === 'none' || holds === 'unknown') return refused({ code: 'no_key' });
      }
      return { type: 'ready' };
    },

    async send() {
      try {
        const newKey = usableKey(await options().client.regenerate(keys.oldKey!));
        if (!newKey || newKey === keys.oldKey) throw new Error('The answer held no new key.');
        keys.newKey = newKey;
        noteReplaced(options().storage.id, keys.oldKey!);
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
    reportUnsaved: () => tell('api_key_save_failed'),

    report(outcome) {
      if (outcome) return tell('api_key_regeneration_failed', outcome);
      const { reason } = options();
      const isAutomatic = reason === 'suspicious_activity' || reason === 'scheduled';
      tell(isAutomatic ? 'api_key_auto_regenerated' : 'api_key_regenerated');
      if (kind.saveResult !== 'saved') kind.reportUnsaved();
    },
  };
  return kind;
}
