import { HOUR_MS, MINUTE_MS } from '../../core/age.js';
import { callSafely } from '../../core/async.js';
import { RECHECK_MS, refused } from '../../core/attempt.js';
import { audit } from '../../core/audit.js';
import { maskKey, randomHex, type Keys } from '../../core/key.js';
import type { AttemptEvent, CheckResult } from '../../core/machine.js';
import type { Owner } from '../../core/page/owner.js';
import { problemReporter } from '../../core/problem.js';
import { offerKey } from '../../core/service/adopt.js';
import { KEY_WITHHELD, SAME_KEY_AGAIN, STILL_OLD_KEY } from '../../core/service/advice.js';
import { callService, requireMethod } from '../../core/service/call.js';
import { readExtras, secretsIn } from '../../core/service/extras.js';
import type { NewKeyFields } from '../../core/service/reader.js';
import { recoverAnswer } from '../../core/service/recover.js';
import {
  compareHint,
  endsOf,
  hintForEvent,
  identityOf,
  isOlder,
  wholeKey,
} from '../../core/service/sameKey.js';
import { mayHaveLostKey, type NextStep, type Outcome } from '../../core/state.js';
import type { AuditEvent, OutcomeCode, RotationReason } from '../../core/types.js';
import { mask } from '../cardKey.js';
import { callOnRegenerated } from '../onRegenerated.js';
import { SingleKeyDriver } from './baseDriver.js';
import { hasTakenPlaceOf, isMadeSince, ownerOfKey, resultOfRequest } from './evidence.js';
import type { KnownKey } from './knownKey.js';
import { isKnownAs, type CurrentAnswer } from './record.js';

/** Calls `regenerate`. If that gives no key, `recover` or `current` says what became of it. */
export class NewKeyDriver extends SingleKeyDriver {
  readonly action = 'regenerate';
  readonly #requestId = randomHex(16);
  #sentAt = 0;
  #arrivedAt = 0;
  #newKey: string | undefined;
  /** What `current` gave soon after the new key came, unless it lagged, and a later one that took its place. */
  #firstRead: KnownKey | undefined;
  #replacement: KnownKey | undefined;
  #extras: string[] = [];
  #hostHasKey = false;

  async send(): Promise<AttemptEvent> {
    const { options } = this.attempt;
    this.wasSent = true;
    this.#sentAt = Date.now();
    const result = await callService(
      options,
      { method: 'regenerate', guard: callSafely, keys: this.keys },
      () =>
        requireMethod(options.service, 'regenerate').regenerate(this.readAtConfirm?.info ?? null, {
          requestId: this.#requestId,
        }),
    );
    if (result.type === 'value') return this.#receive(result.value)!;
    if (result.type === 'unclear') return { type: 'unclear' };
    return result.isFinal ? refused(result.refusal) : { type: 'refusedUnconfirmed', refusal: result.refusal };
  }

  override async check(): Promise<AttemptEvent> {
    const { attempt } = this;
    const recover = (): unknown => attempt.mayCall && attempt.options.service.recover?.(this.#requestId);
    const recovered = await recoverAnswer(attempt, recover, (answer) => this.#receive(answer));
    if (recovered) return recovered;
    const event = await super.check();
    // With a readable key, a lost answer is no loss.
    const apiKey = event.type === 'checked' && event.found === 'changed' && this.readAtCheck?.apiKey;
    return (apiKey && this.#receive({ apiKey, original: undefined })) || event;
  }

  async saveAgain(): Promise<AttemptEvent> {
    const { mayCall, options } = this.attempt;
    const answer = mayCall ? await offerKey(options, this.#newKey!) : undefined;
    void this.read();
    return { type: 'saved', isSaved: answer?.type === 'value' };
  }

  async report(outcome?: Outcome): Promise<void> {
    const { state, dialog } = this.attempt;
    if (outcome?.code === 'cancelled') return;
    this.#audit(outcome ? 'api_key_regeneration_failed' : 'api_key_regenerated', outcome);
    if (state.name === 'shown' && state.save === 'failed') this.#audit('api_key_save_failed');
    if (mayHaveLostKey(state))
      this.record.noteLostAnswer((outcome?.code === 'key_lost' && this.readAtCheck) || undefined);
    if (this.wasSent) void this.read();
    if (!outcome) this.attempt.checkLater(() => this.#warnIfStillOld());
    if (dialog) await this.#giveKeyToHost();
  }

  override nextStep(outcome: Outcome): NextStep {
    const { adopt, recover } = this.attempt.options.service;
    if (outcome.code === 'key_lost' && this.readAtCheck === null && adopt) return 'paste';
    const canCheck = recover || !this.oldKey || identityOf(this.oldKey);
    return outcome.code === 'unknown' && !canCheck ? 'retry' : super.nextStep(outcome);
  }

  protected override get keys(): Keys {
    return { ...super.keys, newKey: this.#newKey, extras: this.#extras };
  }

  protected override checkOwnerOfKey(
    answer: CurrentAnswer,
    setOwnerIfLatest: (owner: Owner) => boolean,
  ): void {
    const owner = this.#ownerGiven(answer);
    if (!setOwnerIfLatest(owner) || this.attempt.state.name !== 'shown') return;
    // The key may have arrived while nobody could tell who was here.
    if (owner === 'here') void this.#giveKeyToHost();
    else if (answer.type === 'value' && (owner === 'gone' || (!answer.value && this.ownerById === 'here')))
      this.#warn('current', KEY_WITHHELD);
  }

  #ownerGiven(answer: CurrentAnswer): Owner {
    const { state } = this.attempt;
    if (answer.type !== 'value') return 'unknown';
    const mayHaveNoKey = !this.readAtConfirm || (state.name === 'shown' && state.save === 'failed');
    if (!answer.value) return mayHaveNoKey ? this.ownerById : 'unknown';
    const owner = ownerOfKey(
      this.record,
      answer.value,
      [...this.oldKeys, this.#replacement ?? null],
      this.#newKey,
    );
    return owner === 'byId' ? this.ownerById : owner;
  }

  protected resultGiven(key: KnownKey | null): CheckResult {
    // Only a service with `adopt` loses a key altogether. Elsewhere, the cookie may have changed hands.
    if (this.oldKey && !key && !this.attempt.options.service.adopt) return 'unknown';
    // A readable key is shown as the new one, so one from long before the request is taken for the next person's.
    const isLongBefore = key?.apiKey && isOlder(key, { createdAt: new Date(this.#sentAt) }, HOUR_MS);
    const result = resultOfRequest(this.record, this.oldKey ?? null, key);
    return result === 'changed' && isLongBefore ? 'unknown' : result;
  }

  /** Five seconds after the new key arrived, `current` should describe it. */
  async #warnIfStillOld(): Promise<void> {
    const answer = this.attempt.dialog && (await this.read());
    const key = answer?.type === 'value' ? answer.value : null;
    if ((key?.hint || key?.createdAt) && isKnownAs(this.readAtConfirm, key) && !this.#mayBeOldKey)
      this.#warn('current', STILL_OLD_KEY);
  }

  /** An earlier request that got no answer may land late, and replace the new key. */
  protected override onKeyRead(key: KnownKey): void {
    const { attempt, record } = this;
    const mayLand =
      attempt.followsUnanswered && !attempt.isSuperseded && Date.now() < this.#sentAt + MINUTE_MS;
    if (!this.#newKey || !mayLand || !attempt.mayCall || this.#mayBeOldKey) return;
    if (record.isReplaced(key) || isOlder(key, this.readAtConfirm)) return;
    // Away from its own card, only a date shows that this is no stranger's key.
    if (attempt.dialog?.place !== 'card' && !isMadeSince(key, this.#sentAt)) return;
    if (Date.now() < this.#arrivedAt + RECHECK_MS) this.#firstRead ??= key;
    if (!hasTakenPlaceOf(this.#newKey, this.#firstRead, key)) return;
    this.#replacement = key;
    record.noteLostAnswer(key);
    attempt.dispatch({ type: 'found', findings: { newKeyWarning: 'replaced' } });
  }

  /** The backend may have given the old key again. */
  get #mayBeOldKey(): boolean {
    return compareHint(this.oldKey?.hint, wholeKey(this.#newKey!)) === 'same';
  }

  /** Takes the new key, if none has come yet. */
  #receive({ apiKey: newKey, saved, extras: given }: NewKeyFields): AttemptEvent | undefined {
    if (this.#newKey) return undefined;
    this.#newKey = newKey;
    this.#arrivedAt = Date.now();
    const extras = readExtras(given, (error) => this.#warn('regenerate', error));
    this.#extras = secretsIn(extras);
    const { attempt } = this;
    // While the dialog was closed, the card may have read someone else's key.
    if (attempt.dialog?.attemptOnScreen !== attempt && this.#ownerGiven(this.lastRead) === 'gone')
      attempt.updateOwner('otherSeen');
    // A closed outcome stays with any card of its `id`. A key needs a read to prove that its owner is here.
    else if (attempt.state.name === 'dismissed') attempt.updateOwner('outOfSight');
    if (attempt.dialog) this.#showOnCards();
    if (this.#mayBeOldKey) this.#warn('regenerate', SAME_KEY_AGAIN);
    const oldKeyStatus = this.#mayBeOldKey || !this.oldKey ? undefined : 'stopped';
    // A backend that did not give the old key back may not give this one.
    const isReadable =
      attempt.options.service.readable && (!this.readAtConfirm || !!this.readAtConfirm.apiKey);
    return {
      type: 'keyArrived',
      newKey,
      extras,
      isReadable,
      save: saved === false ? 'failed' : undefined,
      oldKeyStatus,
    };
  }

  #showOnCards(): void {
    const { state, options } = this.attempt;
    if (state.name === 'dropped' || this.#mayBeOldKey) return;
    const [hint] = mask(options, this.#newKey!);
    this.record.noteReplaced(this.oldKeys, { hint, createdAt: new Date(), ends: endsOf(this.#newKey!) });
  }

  /** Gives the new key to the cards and to the host, once. */
  async #giveKeyToHost(): Promise<void> {
    const { state, options } = this.attempt;
    if (!this.#newKey || state.name === 'dropped' || this.#hostHasKey) return;
    this.#hostHasKey = true;
    this.#showOnCards();
    await callOnRegenerated(options, this.#newKey, this.keys);
  }

  #warn(during: 'current' | 'regenerate', error: unknown): void {
    problemReporter(during, this.attempt.options, this.keys)(error);
  }

  #audit(event: AuditEvent['event'], outcome?: Outcome): void {
    const newKey = this.#newKey;
    const code = outcome?.code === 'signed_out' || outcome?.code === 'refused' ? 'forbidden' : outcome?.code;
    audit({ ...this.attempt.options, reason: this.question as RotationReason }, this.keys, {
      event,
      key_hint: newKey ? maskKey(newKey) : hintForEvent(this.oldKey?.hint),
      ...(code && { code: code as OutcomeCode }),
    });
  }
}
