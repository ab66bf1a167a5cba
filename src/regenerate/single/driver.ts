import { callSafely } from '../../core/async.js';
import { refused } from '../../core/attempt.js';
import { audit } from '../../core/audit.js';
import { maskKey, randomHex } from '../../core/key.js';
import type { AttemptEvent, CheckResult } from '../../core/machine.js';
import type { Owner } from '../../core/page/owner.js';
import { cardFor, startOwnerCheck, updateOwner } from '../../core/page/page.js';
import type { PageAttempt } from '../../core/page/pageAttempt.js';
import { problemReporter } from '../../core/problem.js';
import { offerKey } from '../../core/service/adopt.js';
import { KEY_WITHHELD, SAME_KEY_AGAIN, STILL_OLD_KEY } from '../../core/service/advice.js';
import { callService, requireMethod } from '../../core/service/call.js';
import { toServiceError } from '../../core/service/errors.js';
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
import {
  holdsKey,
  isOpen,
  isUnsettled,
  mayHaveLostKey,
  type NextStep,
  type Outcome,
} from '../../core/state.js';
import type { AuditEvent, OutcomeCode, RotationReason } from '../../core/types.js';
import { mask } from '../cardKey.js';
import { callOnRegenerated } from '../onRegenerated.js';
import type { SingleKeyOptions } from '../options.js';
import type { KeyDriver } from '../useRegenerateDialog.js';
import { hasTakenPlaceOf, isAnotherKey, ownerOfKey, resultOfRequest } from './evidence.js';
import type { KnownKey } from './knownKey.js';
import { isSameKey, keyRecordOf, type CurrentAnswer, type KeyRecord } from './record.js';

/** One key behind a session. It reads `current`, calls `regenerate`, and if that gives no key, reads `current` again. */
export class SingleKeyDriver implements KeyDriver {
  readonly question: RotationReason;
  readonly action = 'regenerate';
  readonly errorOf = toServiceError;
  /** The key to be replaced. Null if the person has none, and undefined until one has been read. */
  oldKey: KnownKey | null | undefined;
  readonly #attempt: PageAttempt<SingleKeyOptions>;
  readonly #record: KeyRecord;
  readonly #requestId = randomHex(16);
  #wasSent = false;
  /** A late `current` gives a key that this page has already replaced, so this may differ from `oldKey`. */
  #readAtConfirm: KnownKey | null = null;
  #readAtCheck: KnownKey | null | undefined;
  #lastRead: CurrentAnswer = { type: 'unclear' };
  #newKey: string | undefined;
  #hasHandedOver = false;

  constructor(
    attempt: PageAttempt<SingleKeyOptions>,
    reason: RotationReason,
    asked: KnownKey | null | undefined,
  ) {
    this.#attempt = attempt;
    this.#record = keyRecordOf(attempt.options.slot);
    this.question = reason;
    this.oldKey = asked;
  }

  async prepare(): Promise<AttemptEvent> {
    const { service } = this.#attempt.options;
    if (!service.regenerate) return refused({ code: 'forbidden' });
    const answer = await this.#read();
    if (!answer || !this.#attempt.mayCall) return refused({ code: 'cancelled' });
    if (answer.type !== 'value')
      return refused(answer.type === 'refusal' ? answer.refusal : { code: 'failed', isUnsent: true });
    // The cookie may have changed hands under the question.
    if (isAnotherKey(this.#record, this.oldKey, answer.value)) return refused({ code: 'changed_elsewhere' });
    this.#readAtConfirm = answer.value;
    this.oldKey = this.#record.latestKey(answer.value);
    return !this.oldKey && service.adopt ? refused({ code: 'no_key' }) : { type: 'ready' };
  }

  async send(): Promise<AttemptEvent> {
    const { options } = this.#attempt;
    this.#wasSent = true;
    const result = await callService(options, { method: 'regenerate', guard: callSafely }, () =>
      requireMethod(options.service, 'regenerate').regenerate(this.#readAtConfirm?.info ?? null, {
        requestId: this.#requestId,
      }),
    );
    if (result.type === 'value') return this.#receive(result.value)!;
    if (result.type === 'unclear') return { type: 'unclear' };
    return result.isFinal ? refused(result.refusal) : { type: 'doubted', refusal: result.refusal };
  }

  async check(): Promise<AttemptEvent> {
    const attempt = this.#attempt;
    const recover = (): unknown => attempt.mayCall && attempt.options.service.recover?.(this.#requestId);
    const recovered = await recoverAnswer(attempt, recover, (answer) => this.#receive(answer));
    if (recovered) return recovered;
    const answer = await this.#read();
    if (answer?.type !== 'value' || !attempt.mayCall) return { type: 'checked', found: 'unknown' };
    this.#readAtCheck = answer.value;
    return { type: 'checked', found: this.#resultIn(answer.value) };
  }

  /** Nothing is stored in the browser. */
  async keep(): Promise<void> {}

  async saveAgain(): Promise<AttemptEvent> {
    const { mayCall, options } = this.#attempt;
    const answer = mayCall ? await offerKey(options, this.#newKey!) : undefined;
    void this.#read();
    return { type: 'saved', isSaved: answer?.type === 'value' };
  }

  async report(outcome?: Outcome): Promise<void> {
    const { state, dialog } = this.#attempt;
    if (outcome?.code === 'cancelled') return;
    this.#audit(outcome ? 'api_key_regeneration_failed' : 'api_key_regenerated', outcome);
    if (state.name === 'shown' && state.save === 'failed') this.#audit('api_key_save_failed');
    if (mayHaveLostKey(state))
      this.#record.noteLostAnswer((outcome?.code === 'key_lost' && this.#readAtCheck) || undefined);
    const justAfter = this.#wasSent ? this.#read() : undefined;
    if (!outcome) this.#attempt.checkSoon(async () => this.#checkNewKey(await justAfter));
    if (dialog) await this.#handOver();
  }

  nextStep({ code }: Outcome): NextStep {
    const { service } = this.#attempt.options;
    if (code === 'no_key' || (code === 'key_lost' && this.#readAtCheck === null && service.adopt))
      return 'paste';
    if (code === 'signed_out' || code === 'forbidden' || code === 'changed_elsewhere') return undefined;
    const canCheck = service.recover || !this.oldKey || identityOf(this.oldKey);
    return code === 'unknown' && canCheck ? 'check' : 'retry';
  }

  // Every read of the record, whoever made it, says who is here and what became of the request.

  checkOwner(): void {
    const { state, dialog } = this.#attempt;
    if (isOpen(state) && this.#wasSent && dialog?.place !== 'card') void this.#read();
  }

  watch(): () => void {
    const attempt = this.#attempt;
    return this.#record.observeReads(async (read) => {
      const setOwnerIfLatest = startOwnerCheck(attempt);
      const answer = (this.#lastRead = await read);
      if (isUnsettled(attempt.state) && answer.type === 'value' && this.#resultIn(answer.value) === 'changed')
        attempt.dispatch({ type: 'suspected' });
      if (!this.#wasSent || attempt.dialog?.place === 'card') return;
      // An outcome holds no key, so a card with the same `id` is proof enough.
      const owner = holdsKey(attempt.state) ? this.#ownerIn(answer) : this.#ownerById;
      if (!setOwnerIfLatest(owner) || attempt.state.name !== 'shown') return;
      // The key may have arrived while nobody could tell who was here.
      if (owner === 'here') await this.#handOver();
      else if (
        answer.type === 'value' &&
        (owner === 'gone' || (!answer.value && cardFor(attempt.options.slot)))
      )
        this.#warn('current', KEY_WITHHELD);
    });
  }

  get #ownerById(): Owner {
    return cardFor(this.#attempt.options.slot) ? 'here' : 'unknown';
  }

  #ownerIn(answer: CurrentAnswer): Owner {
    const { state } = this.#attempt;
    if (answer.type !== 'value') return 'unknown';
    const mayHaveNoKey = !this.#readAtConfirm || (state.name === 'shown' && state.save === 'failed');
    if (!answer.value) return mayHaveNoKey ? this.#ownerById : 'unknown';
    const owner = ownerOfKey(this.#record, answer.value, this.#oldKeys, this.#newKey);
    return owner === 'byId' ? this.#ownerById : owner;
  }

  #resultIn(key: KnownKey | null): CheckResult {
    // Only a service with `adopt` loses a key altogether. Elsewhere, the cookie may have changed hands.
    if (this.oldKey && !key && !this.#attempt.options.service.adopt) return 'unknown';
    return resultOfRequest(this.#record, this.oldKey ?? null, key);
  }

  /** Five seconds after the new key arrived, `current` should describe it. */
  async #checkNewKey(justAfter: CurrentAnswer | undefined): Promise<void> {
    const attempt = this.#attempt;
    const [first, key] = [justAfter, attempt.dialog && (await this.#read())].map((answer) =>
      answer?.type === 'value' ? answer.value : null,
    );
    if (!key || this.#mayBeOldKey || !attempt.mayCall) return;
    const isLater = (other: KnownKey): boolean =>
      !this.#record.isReplaced(other) && !isOlder(other, this.#readAtConfirm);
    if (isSameKey(this.#readAtConfirm, key) && (key.hint || key.createdAt))
      this.#warn('current', STILL_OLD_KEY);
    if (!attempt.followsOpenRequest || !isLater(key)) return;
    if (!hasTakenPlaceOf(this.#newKey!, first && isLater(first) ? first : undefined, key)) return;
    this.#record.noteLostAnswer(key);
    attempt.dispatch({ type: 'found', findings: { newKeyWarning: 'replaced' } });
  }

  get #oldKeys(): (KnownKey | null)[] {
    return [this.#readAtConfirm, this.oldKey ?? null];
  }

  /** The backend may have given the old key again. */
  get #mayBeOldKey(): boolean {
    return compareHint(this.oldKey?.hint, wholeKey(this.#newKey!)) === 'same';
  }

  /** Reads through a mounted card's service if there is one, since that is for whoever is here now. Undefined if no call is allowed. */
  async #read(): Promise<CurrentAnswer | undefined> {
    const { options, mayCall } = this.#attempt;
    const card = cardFor(options.slot);
    if (card) return this.#record.read(card.options as SingleKeyOptions);
    return mayCall ? this.#record.read(options) : undefined;
  }

  /** Takes the new key, if none has come yet. */
  #receive({ apiKey: newKey, saved }: NewKeyFields): AttemptEvent | undefined {
    if (this.#newKey) return undefined;
    this.#newKey = newKey;
    const attempt = this.#attempt;
    // While the dialog was closed, the card may have read someone else's key. An outcome was shown by `id` alone.
    if (attempt.dialog?.shown !== attempt && this.#ownerIn(this.#lastRead) === 'gone')
      updateOwner(attempt, 'otherSeen');
    else if (attempt.state.name === 'dismissed') updateOwner(attempt, 'outOfSight');
    if (attempt.dialog) this.#showOnCards();
    if (this.#mayBeOldKey) this.#warn('regenerate', SAME_KEY_AGAIN);
    const oldKeyStatus = this.#mayBeOldKey || !this.oldKey ? undefined : 'stopped';
    return { type: 'keyArrived', newKey, save: saved === false ? 'failed' : undefined, oldKeyStatus };
  }

  #showOnCards(): void {
    const { state, options } = this.#attempt;
    if (state.name === 'dropped' || this.#mayBeOldKey) return;
    const [hint] = mask(options, this.#newKey!);
    this.#record.noteReplaced(this.#oldKeys, { hint, createdAt: new Date(), ends: endsOf(this.#newKey!) });
  }

  /** Gives the new key to the cards and to the host, once. */
  async #handOver(): Promise<void> {
    const { state, options } = this.#attempt;
    if (!this.#newKey || state.name === 'dropped' || this.#hasHandedOver) return;
    this.#hasHandedOver = true;
    this.#showOnCards();
    await callOnRegenerated(options, this.#newKey);
  }

  #warn(during: 'current' | 'regenerate', message: string): void {
    problemReporter(during, this.#attempt.options)(message);
  }

  #audit(event: AuditEvent['event'], outcome?: Outcome): void {
    const newKey = this.#newKey;
    const code = outcome?.code === 'signed_out' || outcome?.code === 'refused' ? 'forbidden' : outcome?.code;
    audit(
      { ...this.#attempt.options, reason: this.question },
      { newKey },
      {
        event,
        key_hint: newKey ? maskKey(newKey) : hintForEvent(this.oldKey?.hint),
        ...(code && { code: code as OutcomeCode }),
      },
    );
  }
}
