import { ReadOrder, wait } from '../../core/async.js';
import type { Findings } from '../../core/state.js';
import { READ_LAG_MS } from '../../core/service/keepFresh.js';
import type { Question, Replacement } from './actions/action.js';
import type { AttemptCalls } from './attemptCalls.js';
import { newKeyWarning } from './findings.js';
import { type ListChange } from './listChange.js';
import { OldKeyTracker } from './oldKeyTracker.js';
import { isIssuedKey, isIssuedKeyReplaced, type SentRequest } from './request.js';
import { findKey, type Row } from './rows.js';

/** When the list is read, counted from the answer. */
const READ_AT_MS = [0, 500, 1500, 3000, 5000, READ_LAG_MS];

/** What follows a request that worked: the card shows it at once, and the list is read until it agrees. */
export class FollowUp {
  readonly oldKeyTracker: OldKeyTracker | undefined;
  readonly #calls: AttemptCalls;
  readonly #request: SentRequest;
  readonly #replacement: Replacement | undefined;
  readonly #change: ListChange | undefined;
  /** The old key as it was last listed. */
  #oldRow: Row | undefined;
  readonly #rounds = new ReadOrder();

  /** `expectsListChange` is false for a key that the backend could not store, which will be in no list. */
  constructor(
    calls: AttemptCalls,
    request: SentRequest,
    { action, input }: Question,
    expectsListChange: boolean,
  ) {
    this.#calls = calls;
    this.#request = request;
    this.#replacement = action.replacement?.(input);
    this.oldKeyTracker = this.#replacement && new OldKeyTracker(calls, request, this.#replacement);
    this.#change = expectsListChange ? action.change(request, input) : undefined;
    if (this.#change) calls.account.awaitChange(request, this.#change);
    if (action.notice) calls.account.setNotice(request, action.notice);
  }

  /** Call it as a read begins. What it returns takes the owner's rows, or undefined. */
  startRead(): (rows: Row[] | undefined) => void {
    const updateOldKey = this.oldKeyTracker?.startRead();
    return (rows) => {
      updateOldKey?.(rows);
      if (!rows || !this.#request.issued) return;
      this.#calls.attempt.dispatch({ type: 'found', findings: { newKeyWarning: this.#warningIn(rows) } });
    };
  }

  /** Reads the list, with growing pauses, for ten seconds at most. A second call takes over from the first. */
  async readUntilListAgrees(): Promise<void> {
    const isLatest = this.#rounds.cancelAndStart();
    const start = Date.now();
    for (const ms of READ_AT_MS) {
      const [isFirst, isLast] = [!ms, ms === READ_AT_MS.at(-1)];
      // A slow read has taken the place of this one.
      if (Date.now() > start + ms && !isFirst && !isLast) continue;
      if (!isFirst) await wait(start + ms - Date.now());
      if (!isLatest()) return;
      if (!this.#calls.attempt.mayCall || (!isFirst && this.#isSettled())) break;
      await this.#calls.readList();
      if (this.#isSettled()) break;
    }
    this.oldKeyTracker?.finish();
  }

  #isSettled(): boolean {
    const isAwaited = this.#change && this.#calls.account.statusOf(this.#change) === 'awaited';
    return !isAwaited && this.oldKeyTracker?.isSettled !== false;
  }

  #warningIn(rows: Row[]): Findings['newKeyWarning'] {
    const row = rows.find((other) => isIssuedKey(this.#request, other));
    const replacement = this.#replacement;
    if (replacement)
      this.#oldRow =
        findKey(rows, replacement.old) ??
        this.#oldRow ??
        findKey(this.#request.before ?? [], replacement.old);
    if (row)
      return newKeyWarning(row, replacement && { ...replacement, old: this.#oldRow ?? replacement.old });
    if (isIssuedKeyReplaced(this.#request, rows)) return 'replaced';
    return this.#change && this.#calls.account.statusOf(this.#change) === 'overdue' ? 'unlisted' : undefined;
  }
}
