import { callSafely } from '../../core/async.js';
import { refused } from '../../core/attempt.js';
import { audit } from '../../core/audit.js';
import type { AttemptEvent, CheckResult } from '../../core/machine.js';
import { callService, requireMethod } from '../../core/service/call.js';
import { READ_LAG_MS } from '../../core/service/keepFresh.js';
import { REVOKE_EVENTS } from '../../core/service/revoke.js';
import { compareKeys, hintForEvent, identityOf } from '../../core/service/sameKey.js';
import type { ServiceAuditEvent } from '../../core/service/types.js';
import { mayHaveLostKey, type Outcome } from '../../core/state.js';
import { SingleKeyDriver } from './baseDriver.js';
import type { KnownKey } from './knownKey.js';

/** Calls `revoke`. If that gives no clear answer, `current` says whether the key has gone. */
export class RevokeDriver extends SingleKeyDriver {
  readonly action = 'revoke';
  #wasRefused = false;

  override async prepare(): Promise<AttemptEvent> {
    const event = await super.prepare();
    // Try Again may ask about a key that has gone meanwhile.
    return this.oldKey === null
      ? refused({
          code: this.record.isRevoked || this.isEarlierRequestChecking ? 'cancelled' : 'changed_elsewhere',
        })
      : event;
  }

  async send(): Promise<AttemptEvent> {
    const { options } = this.attempt;
    this.wasSent = true;
    const result = await callService(options, { method: 'revoke', guard: callSafely, keys: this.keys }, () =>
      requireMethod(options.service, 'revoke').revoke(this.readAtConfirm?.info ?? {}),
    );
    if (result.type === 'value') return this.#succeed({ type: 'done' });
    if (result.type === 'unclear') return { type: 'unclear' };
    this.#wasRefused = true;
    return result.isFinal ? refused(result.refusal) : { type: 'refusedUnconfirmed', refusal: result.refusal };
  }

  override async check(): Promise<AttemptEvent> {
    const event = await super.check();
    return event.type === 'checked' && event.found === 'done' ? this.#succeed(event) : event;
  }

  report(outcome?: Outcome): void {
    const { state, options } = this.attempt;
    if (outcome?.code === 'cancelled') return;
    // The components' types take a service with `revoke` only beside an `onEvent` for these events.
    const onEvent = options.onEvent as ((event: ServiceAuditEvent) => unknown) | undefined;
    audit({ ...options, onEvent }, this.keys, {
      event: REVOKE_EVENTS[outcome ? 'failed' : 'done'],
      key_hint: hintForEvent(this.oldKey?.hint),
      ...(outcome && { code: outcome.code as ServiceAuditEvent['code'] }),
    });
    if (mayHaveLostKey(state)) this.record.noteLostAnswer();
    if (this.wasSent) void this.read();
    if (!outcome) this.attempt.checkLater(async () => this.attempt.dialog && this.read(), READ_LAG_MS);
  }

  protected resultGiven(key: KnownKey | null): CheckResult {
    // With no hint or date, every key looks like one that was replaced.
    if ((!key || identityOf(key)) && this.record.isReplaced(key)) return 'unknown';
    if (!key) return this.#wasRefused ? 'conflicting' : 'done';
    return ['same', 'unknown'].includes(compareKeys(this.oldKey!, key)) ? 'unchanged' : 'unknown';
  }

  #succeed(event: AttemptEvent): AttemptEvent {
    if (this.attempt.state.name !== 'dropped') this.record.noteRevoked(this.oldKeys);
    return event;
  }
}
