import type { Driver } from './attempt.js';
import { audit } from './audit.js';
import { isRotationError, UNREADABLE } from './errors.js';
import { maskKey, usableKey, type Keys } from './key.js';
import type { AttemptEvent, Stored } from './machine.js';
import { problemIn } from './problem.js';
import type { Outcome } from './state.js';
import { isOutdated, noteReplaced } from './storage/replacedKeys.js';
import { keyWorks, readKey, rereadKey, saveOver, type SaveResult } from './storage/slot.js';
import type { AuditEvent, OutcomeCode, RotateKeyOptions } from './types.js';

export interface HeldDriver extends Driver {
  keys: Keys;
  /** What came of the last try to save the new key. */
  saveResult?: SaveResult;
  check(key?: string): Promise<AttemptEvent>;
  /** Writes `api_key_save_failed` to the audit trail. */
  reportUnsaved(): void;
}

export function compareStored({ oldKey, newKey }: Keys, stored: string | null | undefined): Stored {
  if (!stored) return stored === null ? 'none' : 'unknown';
  return stored === oldKey ? 'old' : stored === newKey ? 'new' : 'other';
}

/** Like `compareStored`, but gives `outdated` for an old key that this browser has already replaced. */
export function compareStoredOrOutdated(slot: string, keys: Keys, key: string | null | undefined): Stored {
  const stored = compareStored(keys, key);
  return stored === 'old' && key && !keys.newKey && isOutdated(slot, key) ? 'outdated' : stored;
}

const refused = (outcome: Outcome, stored?: Stored): AttemptEvent => ({ type: 'refused', outcome, stored });

/** A key that is kept in `KeyStorage`, and that signs its own request. `options` gives the latest. */
export function heldDriver(options: () => RotateKeyOptions): HeldDriver {
  const keys: Keys = {};
  const readStored = async (): Promise<Stored> =>
    compareStoredOrOutdated(options().storage.id, keys, await rereadKey(options()));

  function writeAudit(event: AuditEvent['event'], outcome?: Outcome): void {
    const key = keys.newKey ?? keys.oldKey;
    audit(options(), keys, {
      event,
      key_hint: key ? maskKey(key) : null,
      ...(outcome && { code: outcome.code as OutcomeCode }),
    });
  }

  async function save(): Promise<AttemptEvent> {
    driver.saveResult = await saveOver(options(), keys.oldKey!, keys.newKey!, !!driver.saveResult);
    return { type: 'saved', isSaved: driver.saveResult === 'saved' };
  }

  const driver: HeldDriver = {
    keys,

    async prepare() {
      const oldKey = (keys.oldKey = await readKey(options()));
      if (!oldKey) return refused({ code: 'no_key', message: oldKey === null ? undefined : UNREADABLE });
      // `onLine` can be false on a working network, so it never refuses alone.
      if (globalThis.navigator?.onLine === false && options().client.verify) {
        if ((await keyWorks(options(), oldKey)) === undefined) return refused({ code: 'offline' });
        const stored = await readStored();
        if (stored === 'other') return refused({ code: 'changed_elsewhere' });
        if (stored === 'none' || stored === 'unknown') return refused({ code: 'no_key' });
      }
      return { type: 'ready' };
    },

    async send() {
      try {
        const newKey = usableKey(await options().client.regenerate(keys.oldKey!));
        if (!newKey || newKey === keys.oldKey) throw new Error('The answer held no new key.');
        keys.newKey = newKey;
        return { type: 'keyArrived', newKey, save: 'saving', oldKeyStatus: 'stopped' };
      } catch (error) {
        // These three are findings of `verify`; a client cannot just declare them.
        if (!isRotationError(error) || ['failed', 'key_lost', 'unknown'].includes(error.code)) {
          problemIn('regenerate', options(), keys)(error);
          return { type: 'unclear' };
        }
        // Only these two fields: the client's own error may have a key attached.
        const outcome = { code: error.code, retryAfter: error.retryAfter };
        if (error.code === 'rate_limited') return { type: 'limited', outcome };
        return refused(outcome, error.code === 'unauthorized' ? await readStored() : undefined);
      }
    },

    async check(key = keys.oldKey!) {
      const works = await keyWorks(options(), key);
      if (works === false) return { type: 'checked', found: 'changed', stored: await readStored() };
      return { type: 'checked', found: works ? 'unchanged' : 'unknown' };
    },

    async keep() {
      const event = await save();
      // With another key there or none, the person has left, and may never see this one.
      if (driver.saveResult !== 'holdsOtherKey') noteReplaced(options().storage.id, keys.oldKey!);
      return event;
    },
    saveAgain: save,
    reportUnsaved: () => writeAudit('api_key_save_failed'),

    report(outcome) {
      if (outcome) return writeAudit('api_key_regeneration_failed', outcome);
      const { reason } = options();
      const isAutomatic = reason === 'suspicious_activity' || reason === 'scheduled';
      writeAudit(isAutomatic ? 'api_key_auto_regenerated' : 'api_key_regenerated');
      if (driver.saveResult !== 'saved') driver.reportUnsaved();
    },
  };
  return driver;
}
