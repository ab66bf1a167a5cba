import { refused } from '../../core/attempt.js';
import type { Keys } from '../../core/key.js';
import type { AttemptEvent, CheckResult } from '../../core/machine.js';
import type { Owner } from '../../core/page/owner.js';
import { startOwnerCheck } from '../../core/page/assignDialog.js';
import { attemptsFor, cardFor } from '../../core/page/page.js';
import type { PageAttempt } from '../../core/page/pageAttempt.js';
import { toServiceError } from '../../core/service/errors.js';
import { isPendingOrShown, needsOwner, isUnsettled, type NextStep, type Outcome } from '../../core/state.js';
import type { SingleKeyOptions } from '../options.js';
import type { KeyDriver, KeyQuestion } from '../useRegenerateDialog.js';
import { isAnotherKey } from './evidence.js';
import type { KnownKey } from './knownKey.js';
import { keyRecordOf, type CurrentAnswer, type KeyRecord } from './record.js';

/** What regenerating and revoking a service's one key share: `current` is read before the request, and after a lost answer. */
export abstract class SingleKeyDriver implements KeyDriver {
  abstract readonly action: 'regenerate' | 'revoke';
  readonly question: KeyQuestion;
  readonly errorOf = toServiceError;
  /** The key that the request stops. Null if the person has none, and undefined until one has been read. */
  oldKey: KnownKey | null | undefined;
  protected readonly attempt: PageAttempt<SingleKeyOptions>;
  protected readonly record: KeyRecord;
  protected wasSent = false;
  /** A late `current` gives a key that this page has already replaced, so this may differ from `oldKey`. */
  protected readAtConfirm: KnownKey | null = null;
  protected lastRead: CurrentAnswer = { type: 'unclear' };
  protected readAtCheck: KnownKey | null | undefined;

  constructor(
    attempt: PageAttempt<SingleKeyOptions>,
    question: KeyQuestion,
    asked: KnownKey | null | undefined,
  ) {
    this.attempt = attempt;
    this.record = keyRecordOf(attempt.options.slot);
    this.question = question;
    this.oldKey = asked;
  }

  abstract send(): Promise<AttemptEvent>;
  abstract report(outcome?: Outcome): unknown;
  /** What became of the request, now that `current` gives `key`. */
  protected abstract resultGiven(key: KnownKey | null): CheckResult;
  protected onKeyRead?(key: KnownKey): void;
  /** For a driver that holds a key, and so needs better proof of who is here than the `id`. */
  protected checkOwnerOfKey?(answer: CurrentAnswer, setOwnerIfLatest: (owner: Owner) => boolean): void;

  async prepare(): Promise<AttemptEvent> {
    const { service } = this.attempt.options;
    if (!service[this.action]) return refused({ code: 'forbidden' });
    const answer = await this.read();
    if (!answer || !this.attempt.mayCall) return refused({ code: 'cancelled' });
    if (answer.type !== 'value')
      return refused(answer.type === 'refusal' ? answer.refusal : { code: 'failed', isUnsent: true });
    // Another user may have signed in while the question was open.
    if (isAnotherKey(this.record, this.oldKey, answer.value))
      return refused({ code: this.isEarlierRequestChecking ? 'cancelled' : 'changed_elsewhere' });
    this.readAtConfirm = answer.value;
    this.oldKey = this.record.latestKey(answer.value);
    return !this.oldKey && service.adopt ? refused({ code: 'no_key' }) : { type: 'ready' };
  }

  async check(): Promise<AttemptEvent> {
    const answer = await this.read();
    if (answer?.type !== 'value' || !this.attempt.mayCall) return { type: 'checked', found: 'unknown' };
    this.readAtCheck = answer.value;
    return { type: 'checked', found: this.resultGiven(answer.value) };
  }

  nextStep({ code }: Outcome): NextStep {
    if (code === 'signed_out' || code === 'forbidden' || code === 'changed_elsewhere') return undefined;
    if (code === 'no_key') return 'paste';
    return code === 'unknown' ? 'check' : 'retry';
  }

  checkOwner(): void {
    const { state, dialog } = this.attempt;
    if (needsOwner(state) && this.wasSent && dialog?.place !== 'card') void this.read();
  }

  /** Every read of the record, whoever made it, says what became of the request, and who is here. */
  watch(): () => void {
    const { attempt } = this;
    return this.record.observeReads(async (read) => {
      const setOwnerIfLatest = startOwnerCheck(attempt);
      const answer = (this.lastRead = await read);
      const found = isUnsettled(attempt.state) && answer.type === 'value' && this.resultGiven(answer.value);
      if (found === 'changed' || found === 'done') attempt.dispatch({ type: 'recheckDue' });
      if (answer.type === 'value' && answer.value) this.onKeyRead?.(answer.value);
      if (!this.wasSent || attempt.dialog?.place === 'card') return;
      if (this.checkOwnerOfKey && isPendingOrShown(attempt.state))
        this.checkOwnerOfKey(answer, setOwnerIfLatest);
      else setOwnerIfLatest(this.ownerById);
    });
  }

  /** The read at Confirm has shown that an earlier request landed late. That one's outcome then tells the person. */
  protected get isEarlierRequestChecking(): boolean {
    return attemptsFor(this.attempt.options.slot).some(({ state }) => isUnsettled(state) && state.isChecking);
  }

  /** With no key to show, a card with the same `id` is proof enough. */
  protected get ownerById(): Owner {
    return cardFor(this.attempt.options.slot) ? 'here' : 'unknown';
  }

  /** To be masked in problems and events. */
  protected get keys(): Keys {
    return { oldKey: this.readAtConfirm?.apiKey ?? this.oldKey?.apiKey };
  }

  protected get oldKeys(): (KnownKey | null)[] {
    return [this.readAtConfirm, this.oldKey ?? null];
  }

  /** Reads through a mounted card's service if there is one, since that is for whoever is here now. Undefined if no call is allowed. */
  protected async read(): Promise<CurrentAnswer | undefined> {
    const { options, mayCall } = this.attempt;
    const card = cardFor(options.slot);
    if (card) return this.record.read(card.options as SingleKeyOptions);
    return mayCall ? this.record.read(options) : undefined;
  }
}
