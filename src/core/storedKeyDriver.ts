import { callWithTimeout } from './async.js';
import { refused, type Driver } from './attempt.js';
import { audit } from './audit.js';
import { isRotationError, UNREADABLE } from './errors.js';
import { maskKey, usableKey, type Keys } from './key.js';
import type { AttemptEvent, SlotContent } from './machine.js';
import { problemReporter } from './problem.js';
import type { Outcome } from './state.js';
import { readKey, rereadKey, saveOver, type SaveResult } from './storage/readAndSave.js';
import { tellOtherTabsReplaced } from './storage/replacedKeys.js';
import { isOutdated, updateSlot } from './storage/slot.js';
import type { AuditEvent, KeyClient, OutcomeCode, ProblemOptions, RotateKeyOptions } from './types.js';

/** Whether the service accepts `key`; `undefined` when that cannot be told. */
export function keyWorks(
  options: ProblemOptions & { client: KeyClient },
  key: string,
): Promise<boolean | undefined> {
  return callWithTimeout(
    async () => {
      if (!options.client.verify) return undefined;
      const answer = await options.client.verify(key);
      if (typeof answer !== 'boolean') throw new Error('The answer was not true or false.');
      return answer;
    },
    problemReporter('verify', options, { oldKey: key }),
  );
}

/** Regenerates a key that is kept in a `KeyStorage`, and is sent to authenticate its own replacement. A page and a server each extend it. */
export abstract class StoredKeyDriver implements Driver {
  readonly keys: Keys = {};
  /** What came of the last try to save the new key. */
  saveResult: SaveResult | undefined;

  /** Read at each use, since a host may change them during the request. */
  protected abstract get options(): RotateKeyOptions;

  async prepare(): Promise<AttemptEvent> {
    const oldKey = (this.keys.oldKey = await readKey(this.options));
    if (!oldKey) return refused({ code: 'no_key', message: oldKey === null ? undefined : UNREADABLE });
    // `onLine` can be false on a working network, so it never refuses alone.
    if (globalThis.navigator?.onLine === false && this.options.client.verify) {
      if ((await keyWorks(this.options, oldKey)) === undefined) return refused({ code: 'offline' });
      const stored = await this.#readStored();
      if (stored === 'other') return refused({ code: 'changed_elsewhere' });
      if (stored === 'none' || stored === 'unknown') return refused({ code: 'no_key' });
    }
    return { type: 'ready' };
  }

  async send(): Promise<AttemptEvent> {
    const { keys } = this;
    try {
      const newKey = usableKey(await this.options.client.regenerate(keys.oldKey!));
      if (!newKey || newKey === keys.oldKey) throw new Error('The answer held no new key.');
      keys.newKey = newKey;
      return { type: 'keyArrived', newKey, save: 'saving', oldKeyStatus: 'stopped' };
    } catch (error) {
      // Only `verify` can establish these three codes.
      if (!isRotationError(error) || ['failed', 'key_lost', 'unknown'].includes(error.code)) {
        problemReporter('regenerate', this.options, keys)(error);
        return { type: 'unclear' };
      }
      // Only these two fields: the client's own error may have a key attached.
      const outcome = { code: error.code, retryAfter: error.retryAfter };
      if (error.code === 'rate_limited') return { type: 'rateLimited', outcome };
      return refused(outcome, error.code === 'unauthorized' ? await this.#readStored() : undefined);
    }
  }

  async check(key = this.keys.oldKey!): Promise<AttemptEvent> {
    const works = await keyWorks(this.options, key);
    if (works === false) return { type: 'checked', found: 'changed', stored: await this.#readStored() };
    return { type: 'checked', found: works ? 'unchanged' : 'unknown' };
  }

  async afterKeyArrived(): Promise<AttemptEvent> {
    const event = await this.save();
    // With another key there or none, the person has left, and may never see this one.
    if (this.saveResult !== 'holdsOtherKey' && typeof document === 'object') {
      const { id } = this.options.storage;
      updateSlot(id, { type: 'replaced', key: this.keys.oldKey! });
      // From `localStorage`, other tabs read the new key itself.
      if (this.saveResult !== 'saved' || !id.startsWith('localStorage:'))
        tellOtherTabsReplaced(this.keys.oldKey!);
    }
    return event;
  }

  saveAgain(): Promise<AttemptEvent> {
    return this.save();
  }

  report(outcome?: Outcome): void {
    if (outcome) return this.audit('api_key_regeneration_failed', outcome);
    const { reason } = this.options;
    const isAutomatic = reason === 'suspicious_activity' || reason === 'scheduled';
    this.audit(isAutomatic ? 'api_key_auto_regenerated' : 'api_key_regenerated');
    if (this.saveResult !== 'saved') this.audit('api_key_save_failed');
  }

  protected async save(): Promise<AttemptEvent> {
    const how = { isRetry: !!this.saveResult };
    this.saveResult = await saveOver(this.options, this.keys.oldKey!, this.keys.newKey!, how);
    return { type: 'saved', isSaved: this.saveResult === 'saved' };
  }

  /** Which of this attempt's keys storage holds, if it holds `key`. */
  protected compare(key: string | null | undefined): SlotContent {
    const { oldKey, newKey } = this.keys;
    if (!key) return key === null ? 'none' : 'unknown';
    if (key !== oldKey) return key === newKey ? 'new' : 'other';
    return !newKey && isOutdated(this.options.storage.id, key) ? 'outdated' : 'old';
  }

  protected audit(event: AuditEvent['event'], outcome?: Outcome): void {
    const key = this.keys.newKey ?? this.keys.oldKey;
    audit(this.options, this.keys, {
      event,
      key_hint: key ? maskKey(key) : null,
      ...(outcome && { code: outcome.code as OutcomeCode }),
    });
  }

  async #readStored(): Promise<SlotContent> {
    return this.compare(await rereadKey(this.options));
  }
}
