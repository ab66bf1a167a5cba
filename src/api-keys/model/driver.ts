import { callSafely } from '../../core/async.js';
import { refused } from '../../core/attempt.js';
import { maskKey, randomHex } from '../../core/key.js';
import type { AttemptEvent } from '../../core/machine.js';
import type { Owner } from '../../core/page/owner.js';
import { startOwnerCheck } from '../../core/page/assignDialog.js';
import { cardFor, page, type PageDriver } from '../../core/page/page.js';
import type { PageAttempt } from '../../core/page/pageAttempt.js';
import { problemReporter } from '../../core/problem.js';
import { offerKey } from '../../core/service/adopt.js';
import { KEY_WITHHELD, SAME_KEY_AGAIN } from '../../core/service/advice.js';
import { callService, SIGNED_OUT_ELSEWHERE } from '../../core/service/call.js';
import { toServiceError } from '../../core/service/errors.js';
import { compareHint, endsOf, wholeKey } from '../../core/service/sameKey.js';
import type { NewKeyFields } from '../../core/service/reader.js';
import { recoverAnswer } from '../../core/service/recover.js';
import { emit } from '../../core/signals.js';
import {
  isPendingOrShown,
  needsOwner,
  isUnsettled,
  type Findings,
  type NextStep,
  type Outcome,
} from '../../core/state.js';
import type { Problem } from '../../core/types.js';
import type { ServiceOptions } from './account.js';
import type { Question } from './actions/action.js';
import { AttemptCalls } from './attemptCalls.js';
import { readExtras, secretsIn } from '../../core/service/extras.js';
import { oldKeyAsListed } from './findings.js';
import { FollowUp } from './followUp.js';
import { isNameTaken } from './input.js';
import { mayBeOwnersList, ownerOf, type SentRequest } from './request.js';
import { findKey, toId, type Row } from './rows.js';
import { isSameValue, valueIn } from './values.js';

/** A revoke or a rename delays no new key, so it may wait longer for a fresh list. */
const LONGER_WAIT_MS = 3000;

const NAME_TAKEN: Outcome = { code: 'refused', field: 'name', isNameTaken: true };

/** Runs any action on a service's keys. It checks each answer against the list, since either can mislead. */
export class ServiceDriver implements PageDriver<Question> {
  readonly errorOf = toServiceError;
  /** What the last check found of the key that was acted on. */
  oldKey: Findings = {};
  readonly #question: Question;
  readonly #attempt: PageAttempt<ServiceOptions>;
  readonly #calls: AttemptCalls;
  readonly #requestId = randomHex(16);
  #request: SentRequest;
  #wasSent = false;
  #followUp: FollowUp | undefined;

  constructor(attempt: PageAttempt<ServiceOptions>, question: Question) {
    this.#attempt = attempt;
    this.#question = question;
    this.#calls = new AttemptCalls(attempt);
    this.#request = this.#describeRequest(this.#calls.account.lastRows);
  }

  get question(): Question {
    const { action, input } = this.#question;
    const { state } = this.#attempt;
    const isRetry = state.name === 'dismissed' && state.outcome.code === 'refused';
    return isRetry && action.afterRefusal ? { action, input: action.afterRefusal(input) } : this.#question;
  }

  get action(): string {
    const { method, target, issuesKey } = this.#question.action;
    return target && issuesKey ? 'regenerate' : method;
  }

  get canRevokeOld(): boolean {
    return !!this.#attempt.options.service.revoke && !!this.#followUp?.oldKeyTracker?.canRevoke;
  }

  /** Sends nothing if the list has changed under the question: the key is gone, or the list is someone else's. */
  async prepare(): Promise<AttemptEvent> {
    const onScreen = this.#request;
    const rows = await this.#readListBeforeSending();
    if (!this.#attempt.mayCall) return refused({ code: 'cancelled' });
    if (!rows && this.#calls.account.isSignedOutElsewhere) return refused(SIGNED_OUT_ELSEWHERE.refusal);
    this.#request = this.#describeRequest(rows ?? onScreen.before);
    const { before } = this.#request;
    const current = before && this.#calls.account.withChanges(before);
    const isStale = this.#question.action.target
      ? current && this.#hasTargetChangedIn(current)
      : rows && ownerOf(onScreen, rows) === 'gone';
    if (isStale) return refused({ code: 'changed_elsewhere' });
    if (current && isNameTaken(this.#question, current)) return refused(NAME_TAKEN);
    return { type: 'ready' };
  }

  async send(): Promise<AttemptEvent> {
    const { action, input } = this.#question;
    const { options } = this.#attempt;
    this.#wasSent = true;
    action.beforeSend?.(this.#calls.account, input);
    this.#calls.account.setNotice(this.#request);
    const answer = await callService(options, { method: action.method, guard: callSafely }, () =>
      action.send(options.service, input, this.#requestId),
    );
    // After a reset, the account must learn nothing from it.
    if (!page().attempts.has(this.#attempt)) return { type: 'unclear' };
    if (answer.type === 'refusal' && answer.isFinal) return refused(answer.refusal);
    if (action.issuesKey) this.#calls.account.unseen.watch(this.#request);
    if (answer.type === 'value') return this.#succeed(answer.value);
    if (answer.type === 'unclear') return { type: 'unclear' };
    this.#request.wasRefused = true;
    return { type: 'refusedUnconfirmed', refusal: answer.refusal };
  }

  async check(): Promise<AttemptEvent> {
    const { action, input } = this.#question;
    const recovered = action.issuesKey && (await this.#recover());
    if (recovered) return recovered;
    const rows = this.#ownersRows(await this.#calls.readList());
    const found = rows ? action.findIn(rows, this.#request, input) : 'unknown';
    this.oldKey = rows && action.target ? oldKeyAsListed(action.target, rows) : {};
    if (found === 'done') this.#startFollowUp(true);
    return { type: 'checked', found };
  }

  async afterKeyArrived(): Promise<void> {
    const { state } = this.#attempt;
    await this.#followUp?.oldKeyTracker?.start(state.name !== 'shown' || state.save !== 'failed');
  }

  async saveAgain(): Promise<AttemptEvent> {
    const { newKey } = this.#calls.keys;
    const answer =
      newKey && this.#attempt.mayCall ? await offerKey(this.#attempt.options, newKey) : undefined;
    const isSaved = answer?.type === 'value';
    // The old key was left only because the new one was not saved.
    if (isSaved && this.#followUp?.oldKeyTracker?.isRevokeUnsent)
      void this.#attempt.run(() => this.revokeOld());
    else this.#reloadCard();
    return { type: 'saved', isSaved };
  }

  async revokeOld(): Promise<void> {
    this.#attempt.dispatch({
      type: 'found',
      findings: { oldKeyStatus: 'checking', oldKeyReason: undefined },
    });
    await this.#followUp?.oldKeyTracker?.revoke();
    await this.#followUp?.readUntilListAgrees();
  }

  report(outcome?: Outcome): void {
    const { action } = this.#question;
    const { name, issued } = this.#request;
    if (action.events && outcome?.code !== 'cancelled')
      this.#calls.audit(
        action.events[outcome ? 'failed' : 'done'],
        { ...(issued ?? action.target), name },
        outcome,
      );
    if (outcome) return this.#reloadCard();
    void this.#attempt.run(async () => this.#followUp?.readUntilListAgrees());
    if (issued && this.#attempt.followsUnanswered) this.#attempt.checkLater(() => this.#calls.readList());
  }

  checkOwner(): void {
    const { state, dialog, owner, options } = this.#attempt;
    // A card reads the list itself, and `watch` sees the result.
    if (!needsOwner(state) || state.name === 'preparing' || dialog?.place === 'card') return;
    if (cardFor(options.slot)) emit(options.slot);
    else if (owner !== 'gone') void this.#calls.readList();
  }

  watch(): () => void {
    return this.#calls.account.observeReads(() => {
      const setOwnerIfLatest = this.#attempt.state.name !== 'preparing' && startOwnerCheck(this.#attempt);
      const updateFollowUp = this.#followUp?.startRead();
      return (answer) => {
        const rows = answer.type === 'value' ? answer.value : undefined;
        const owner = this.#ownerGiven(rows);
        if (!setOwnerIfLatest || !setOwnerIfLatest(owner)) return;
        const ownersRows = this.#ownersRows(rows);
        updateFollowUp?.(ownersRows);
        if (ownersRows && this.#showsLateChange(ownersRows)) this.#attempt.dispatch({ type: 'recheckDue' });
        if (owner === 'gone' && this.#attempt.state.name === 'shown') this.#warn('list', KEY_WITHHELD);
      };
    });
  }

  /** What the dialog offers after `outcome`. After `key_lost` there is only Close: the list marks the lost key. */
  nextStep({ code }: Outcome): NextStep {
    if (code === 'key_lost') return this.#attempt.options.service.adopt && 'paste';
    if (code === 'signed_out' || code === 'forbidden' || code === 'changed_elsewhere') return undefined;
    return code === 'unknown' ? 'check' : 'retry';
  }

  #describeRequest(before: Row[] | undefined): SentRequest {
    const { action, input } = this.#question;
    const { account } = this.#calls;
    return {
      sentAt: Date.now(),
      followsUnanswered: this.#attempt.followsUnanswered,
      before,
      activeBefore: before ? account.withChanges(before).filter((row) => !row.isPlaceholder) : [],
      unlisted: before ? account.unlistedIn(before) : [],
      target: action.target,
      mayHaveAnyName: action.names === 'none' || (action.names === 'optional' && input.name === ''),
      name: (input.name ?? action.target?.name) || undefined,
    };
  }

  #readListBeforeSending(): Promise<Row[] | undefined> {
    const { issuesKey, keptFields } = this.#question.action;
    // Old values could give back a right that has been taken away, so these wait for the list.
    if (keptFields?.length) return this.#calls.readList();
    return this.#calls.readListBriefly(issuesKey ? undefined : LONGER_WAIT_MS);
  }

  /** Whether the key is gone, or is no longer as the question said: disabled, or with the values to pass on. */
  #hasTargetChangedIn(rows: Row[]): boolean {
    const { target, keptFields = [], isHarmless } = this.#question.action;
    const listed = target && findKey(rows, target);
    if (!listed || (target.isDisabled && !listed.isDisabled && !isHarmless)) return true;
    return keptFields.some((field) => !isSameValue(valueIn(listed, field), valueIn(target, field)));
  }

  #ownerGiven(rows: Row[] | undefined): Owner {
    const owner = rows && this.#wasSent ? ownerOf(this.#request, rows) : 'unknown';
    // An error holds no key, so a card with the same account id may show it, even if the list proves nothing.
    const { state, options } = this.#attempt;
    const isOutcomeForCard =
      !isPendingOrShown(state) && this.#attempt.owner !== 'gone' && !!cardFor(options.slot);
    return owner === 'unknown' && isOutcomeForCard ? 'here' : owner;
  }

  /** Another person's list says nothing of the owner's keys. */
  #ownersRows(rows: Row[] | undefined): Row[] | undefined {
    return rows && this.#attempt.owner !== 'gone' && mayBeOwnersList(this.#request, rows) ? rows : undefined;
  }

  #showsLateChange(rows: Row[]): boolean {
    const { action, input } = this.#question;
    const found = isUnsettled(this.#attempt.state) && action.findIn(rows, this.#request, input);
    return found === 'changed' || found === 'done';
  }

  #warn(during: Problem['during'], error: unknown): void {
    problemReporter(during, this.#attempt.options, this.#calls.keys)(error);
  }

  #reloadCard(): void {
    if (this.#attempt.mayCall) emit(this.#attempt.options.slot);
  }

  /** Asks a service that remembers its answers. The list is read first, in case the cookie has changed hands. */
  async #recover(): Promise<AttemptEvent | undefined> {
    if (!this.#attempt.options.service.recover) return undefined;
    await this.#calls.readListBriefly();
    if (!this.#attempt.mayCall) return undefined;
    const recover = (): unknown => this.#attempt.options.service.recover?.(this.#requestId);
    return recoverAnswer(this.#attempt, recover, (issued) => this.#receive(issued));
  }

  #succeed(answer: NewKeyFields | undefined): AttemptEvent {
    const arrived = answer && this.#receive(answer);
    if (arrived) return arrived;
    this.#startFollowUp(true);
    return { type: 'done' };
  }

  /** Takes the new key, if none has come yet. */
  #receive(issued: NewKeyFields): AttemptEvent | undefined {
    const newKey = issued.apiKey;
    if (this.#request.issued) return undefined;
    const { method, target } = this.#question.action;
    const extras = readExtras(issued.extras, (error) => this.#warn(method, error));
    Object.assign(this.#calls.keys, { newKey, extras: secretsIn(extras) });
    this.#request.issued = { id: this.#idOf(issued), hint: maskKey(newKey), ends: endsOf(newKey) };
    this.#request.mayBeOldKey = compareHint(target?.hint, wholeKey(newKey)) === 'same';
    if (this.#request.mayBeOldKey) this.#warn(method, SAME_KEY_AGAIN);
    this.#calls.account.noteIssued(this.#request);
    // Now that the new key's id is known, a list that was read meanwhile may turn out to be someone else's.
    const { lastRows } = this.#calls.account;
    if (lastRows && ownerOf(this.#request, lastRows) === 'gone') this.#attempt.updateOwner('otherSeen');
    const isSaved = issued.saved !== false;
    this.#startFollowUp(isSaved);
    return {
      type: 'keyArrived',
      newKey,
      extras,
      save: isSaved ? undefined : 'failed',
      oldKeyStatus: this.#followUp?.oldKeyTracker && 'checking',
    };
  }

  /** The key is shown even if its id is of no use. */
  #idOf({ id }: NewKeyFields): string | undefined {
    try {
      return toId(id);
    } catch (error) {
      return void this.#warn(this.#question.action.method, error);
    }
  }

  #startFollowUp(expectsListChange: boolean): void {
    if (this.#attempt.state.name === 'dropped') return;
    this.#followUp = new FollowUp(this.#calls, this.#request, this.#question, expectsListChange);
  }
}
