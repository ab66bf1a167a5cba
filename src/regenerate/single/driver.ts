import { callSafely } from '../../core/async.js';
import { refused } from '../../core/attempt.js';
import { audit } from '../../core/audit.js';
import { maskKey, randomHex } from '../../core/key.js';
import type { AttemptEvent } from '../../core/machine.js';
import type { Owner } from '../../core/page/owner.js';
import { cardFor, startOwnerCheck, updateOwner } from '../../core/page/page.js';
import type { PageAttempt } from '../../core/page/pageAttempt.js';
import { offerKey } from '../../core/service/adopt.js';
import { callService } from '../../core/service/call.js';
import { toServiceError } from '../../core/service/errors.js';
import { endsOf, hintForEvent } from '../../core/service/hints.js';
import type { NewKeyFields } from '../../core/service/reader.js';
import { recoverAnswer } from '../../core/service/recover.js';
import { holdsKey, isOpen, mayHaveLostKey, type NextStep, type Outcome } from '../../core/state.js';
import type { AuditEvent, OutcomeCode, RotationReason } from '../../core/types.js';
import { mask } from '../cardKey.js';
import { callOnRegenerated } from '../onRegenerated.js';
import type { SingleKeyOptions } from '../options.js';
import type { KeyDriver } from '../useRegenerateDialog.js';
import { findChange, isAnotherKey, ownerOfKey } from './compare.js';
import { observeReads, readCurrent, type CurrentAnswer, type KnownKey } from './current.js';
import { hideNewest, latestKey, noteReplaced } from './replaced.js';

/** One key behind a session. It reads `current`, calls `regenerate`, and if that gives no key, reads `current` again. */
export class SingleKeyDriver implements KeyDriver {
  readonly question: RotationReason;
  readonly action = 'regenerate';
  readonly errorOf = toServiceError;
  /** The key to be replaced. Null if the person has none, and undefined until one has been read. */
  oldKey: KnownKey | null | undefined;
  wasSent = false;
  /** The last check found the person with no key at all. */
  hasNoKey = false;
  readonly #attempt: PageAttempt<SingleKeyOptions>;
  readonly #requestId = randomHex(16);
  /** A late `current` gives a key that this page has already replaced, so this may differ from `oldKey`. */
  #readAtConfirm: KnownKey | null = null;
  #lastRead: CurrentAnswer | undefined;
  #newKey: string | undefined;
  #hasCalledOnRegenerated = false;

  constructor(
    attempt: PageAttempt<SingleKeyOptions>,
    reason: RotationReason,
    asked: KnownKey | null | undefined,
  ) {
    this.#attempt = attempt;
    this.question = reason;
    this.oldKey = asked;
  }

  async prepare(): Promise<AttemptEvent> {
    const { slot, service } = this.#attempt.options;
    const answer = await this.#read();
    if (!answer || !this.#mayCall) return refused({ code: 'cancelled' });
    if (answer.type !== 'value')
      return refused(answer.type === 'refusal' ? answer.refusal : { code: 'failed' });
    // The cookie may have changed hands under the question.
    if (isAnotherKey(slot, this.oldKey, answer.value)) return refused({ code: 'changed_elsewhere' });
    this.#readAtConfirm = answer.value;
    this.oldKey = latestKey(slot, answer.value);
    return !this.oldKey && service.adopt ? refused({ code: 'no_key' }) : { type: 'ready' };
  }

  async send(): Promise<AttemptEvent> {
    const { options } = this.#attempt;
    this.wasSent = true;
    const result = await callService(options, { method: 'regenerate', guard: callSafely }, () =>
      options.service.regenerate(this.#readAtConfirm?.info ?? null, { requestId: this.#requestId }),
    );
    if (result.type === 'value') return this.#receive(result.value)!;
    if (result.type === 'unclear') return { type: 'unclear' };
    return result.isFinal ? refused(result.refusal) : { type: 'doubted', refusal: result.refusal };
  }

  async check(): Promise<AttemptEvent> {
    if (!this.wasSent) return { type: 'checked', found: 'unchanged' };
    const attempt = this.#attempt;
    const recover = (): unknown =>
      this.#mayCall ? attempt.options.service.recover?.(this.#requestId) : undefined;
    const recovered = await recoverAnswer(attempt, recover, (answer) => this.#receive(answer));
    if (recovered) return recovered;
    const answer = await this.#read();
    if (answer?.type !== 'value' || !this.#mayCall) return { type: 'checked', found: 'unknown' };
    this.hasNoKey = !answer.value;
    // Only a service with `adopt` loses a key altogether. Elsewhere, the cookie may have changed hands.
    if (this.oldKey && this.hasNoKey && !attempt.options.service.adopt)
      return { type: 'checked', found: 'unknown' };
    return { type: 'checked', found: findChange(attempt.options.slot, this.oldKey ?? null, answer.value) };
  }

  /** Nothing is stored in the browser. */
  async keep(): Promise<void> {}

  async saveAgain(): Promise<AttemptEvent> {
    const answer = this.#mayCall ? await offerKey(this.#attempt.options, this.#newKey!) : undefined;
    void this.#read();
    return { type: 'saved', isSaved: answer?.type === 'value' };
  }

  async report(outcome?: Outcome): Promise<void> {
    const { state, dialog, options } = this.#attempt;
    if (outcome?.code === 'cancelled') return;
    this.#audit(outcome ? 'api_key_regeneration_failed' : 'api_key_regenerated', outcome);
    if (state.name === 'shown' && state.save === 'failed') this.#audit('api_key_save_failed');
    if (mayHaveLostKey(state)) hideNewest(options.slot);
    if (this.wasSent) void this.#read();
    if (dialog) await this.#callOnRegenerated();
  }

  nextStep({ code }: Outcome): NextStep {
    const { service } = this.#attempt.options;
    if (code === 'no_key' || (code === 'key_lost' && this.hasNoKey && service?.adopt)) return 'paste';
    if (code === 'signed_out' || code === 'forbidden' || code === 'changed_elsewhere') return undefined;
    return code === 'unknown' && (service?.current || service?.recover) ? 'check' : 'retry';
  }

  // Away from its own card, `current` says who is here.

  checkOwner(): void {
    const { state, dialog } = this.#attempt;
    if (isOpen(state) && this.wasSent && dialog?.place !== 'card') void this.#read();
  }

  watch(): () => void {
    const attempt = this.#attempt;
    return observeReads(attempt.options.slot, async (read) => {
      const setOwnerIfLatest = startOwnerCheck(attempt);
      const answer = (this.#lastRead = await read);
      if (!this.wasSent || attempt.dialog?.place === 'card') return;
      const owner = this.#ownerIn(answer);
      if (!setOwnerIfLatest(owner) || owner !== 'here' || attempt.state.name !== 'shown') return;
      // The key may have arrived while nobody could tell who was here.
      this.#showOnCards();
      await this.#callOnRegenerated();
    });
  }

  #ownerIn(answer: CurrentAnswer): Owner {
    const { state, options } = this.#attempt;
    const ownerById = cardFor(options.slot) ? 'here' : 'unknown';
    // An outcome holds no key, so a card with the same `id` is proof enough.
    if (!holdsKey(state)) return ownerById;
    if (answer.type !== 'value') return 'unknown';
    const mayHaveNoKey = !this.#readAtConfirm || (state.name === 'shown' && state.save === 'failed');
    if (!answer.value) return mayHaveNoKey ? ownerById : 'unknown';
    const owner = ownerOfKey(options.slot, answer.value, this.#oldKeys, this.#newKey);
    return owner === 'noHint' ? ownerById : owner;
  }

  get #oldKeys(): (KnownKey | null)[] {
    return [this.#readAtConfirm, this.oldKey ?? null];
  }

  /** False after a sign-out, and while someone else may be here. */
  get #mayCall(): boolean {
    const { state, owner, options } = this.#attempt;
    return state.name !== 'dropped' && owner !== 'gone' && !options.isAccountLoading;
  }

  /** Reads through a mounted card's service if there is one, since that is for whoever is here now. Undefined if no call is allowed. */
  async #read(): Promise<CurrentAnswer | undefined> {
    const { options } = this.#attempt;
    const card = cardFor(options.slot);
    if (card) return readCurrent(card.options as SingleKeyOptions);
    return this.#mayCall ? readCurrent(options) : undefined;
  }

  /** Takes the new key, if none has come yet. */
  #receive({ apiKey: newKey, saved }: NewKeyFields): AttemptEvent | undefined {
    if (this.#newKey) return undefined;
    this.#newKey = newKey;
    const attempt = this.#attempt;
    // While the dialog was closed, the card may have read someone else's key.
    if (attempt.dialog?.shown !== attempt && this.#ownerIn(this.#lastRead!) === 'gone')
      updateOwner(attempt, 'otherSeen');
    if (attempt.dialog) this.#showOnCards();
    return {
      type: 'keyArrived',
      newKey,
      save: saved === false ? 'failed' : undefined,
      oldKeyStatus: 'stopped',
    };
  }

  #showOnCards(): void {
    const { state, options } = this.#attempt;
    if (state.name === 'dropped') return;
    const [hint] = mask(options, this.#newKey!);
    noteReplaced(options.slot, this.#oldKeys, {
      hint,
      createdAt: new Date(),
      identity: '',
      ends: endsOf(this.#newKey!),
    });
  }

  async #callOnRegenerated(): Promise<void> {
    const { state, options } = this.#attempt;
    if (!this.#newKey || state.name === 'dropped' || this.#hasCalledOnRegenerated) return;
    this.#hasCalledOnRegenerated = true;
    await callOnRegenerated(options, this.#newKey);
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
