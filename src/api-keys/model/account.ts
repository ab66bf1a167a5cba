import { callWithTimeout, ReadOrder } from '../../core/async.js';
import type { SlotOptions } from '../../core/page/page.js';
import { problemReporter } from '../../core/problem.js';
import { callService, SIGNED_OUT_ELSEWHERE, type CallResult } from '../../core/service/call.js';
import { unreadableDate } from '../../core/service/dates.js';
import { retryIfUnavailable, READ_LAG_MS } from '../../core/service/keepFresh.js';
import type { KeyServiceLike } from '../../core/service/accepted.js';
import type { ServiceAuditEvent } from '../../core/service/types.js';
import type { Fields } from '../../core/service/reader.js';
import { shared } from '../../core/shared.js';
import { ALL_ACCOUNTS, listen } from '../../core/signals.js';
import type { CardNotice, ListChange, ListHistory } from './listChange.js';
import { isIssuedKey, mayBeOwnersList, type SentRequest } from './request.js';
import { findKey, identityOf, toRows, type DateField, type Row } from './rows.js';
import { UnseenKeys } from './unseenKeys.js';

/** The options of `ApiKeys`, as the rules need them. */
export interface ServiceOptions extends SlotOptions {
  service: KeyServiceLike;
  audit?: Record<string, unknown>;
  onEvent?: (event: ServiceAuditEvent) => unknown;
}

/** Called as a read of the list begins. What it returns is given the answer. */
type ReadObserver = () => (answer: CallResult<Row[]>) => void;

interface AwaitedChange {
  request: SentRequest;
  change: ListChange;
  since: number;
  isOverdue: boolean;
}

interface RequestNotice {
  request: SentRequest;
  notice: CardNotice;
}

/** What this page knows of one account's keys, beside what its list says. It holds no key. */
export class Account {
  readonly unseen = new UnseenKeys();
  /** The last list that could be read. No card draws it: it may be the last person's. */
  #lastRows: Row[] | undefined;
  #lastReadMs = 0;
  #isSignedOutElsewhere = false;
  /** The cards that heard of that. They still have their `id` when React shows them again. */
  readonly #warnedCards = new WeakSet<object>();
  readonly #reads = new ReadOrder();
  #awaited: AwaitedChange[] = [];
  /** The requests whose new keys no list has shown yet. */
  #unlisted: SentRequest[] = [];
  #notice: RequestNotice | undefined;
  /** The last request whose key arrived, and the identity of each key that one has replaced. */
  #newest: SentRequest | undefined;
  readonly #replaced = new Set<string>();
  /** From the identity that a renamed key would have, to the one that it had. */
  readonly #renamed = new Map<string, string>();
  /** The revokes before the last request. A long list keeps their places. */
  #earlierRevokes: RequestNotice[] = [];
  readonly #reportedFields = new Set<DateField>();
  readonly #observers = new Set<ReadObserver>();
  readonly #cards = new Map<object, () => void>();

  get lastRows(): Row[] | undefined {
    return this.#lastRows;
  }

  /** How long that read took. */
  get lastReadMs(): number {
    return this.#lastReadMs;
  }

  /** A card has heard of a sign-out in another tab, so its `id` may be the last person's. */
  get isSignedOutElsewhere(): boolean {
    return this.#isSignedOutElsewhere;
  }

  get hasCards(): boolean {
    return this.#cards.size > 0;
  }

  /** Every read of the list goes through here, so that cards and attempts all learn from it. */
  async read(options: ServiceOptions): Promise<CallResult<Row[]>> {
    const isLatest = this.#reads.start();
    const startedAt = Date.now();
    const awaited = this.#awaited;
    const observers = [...this.#observers].map((observer) => [observer, observer()] as const);
    const markUnseen = this.unseen.startRead();
    const parse = (listed: Fields[]): Row[] => this.#withIdentities(toRows(listed));
    let answer = await callService(options, { method: 'list', guard: callWithTimeout, parse }, () =>
      options.service.list(),
    );
    if (answer.type === 'value' && !this.#isTrusted(answer.value)) answer = SIGNED_OUT_ELSEWHERE;
    if (answer.type === 'value' && isLatest()) {
      const rows = answer.value;
      this.#lastRows = rows;
      this.#lastReadMs = Date.now() - startedAt;
      this.#unlisted = this.#unlisted.filter((request) => !rows.some((row) => isIssuedKey(request, row)));
      markUnseen(rows);
      for (const entry of awaited) this.#compare(entry, rows, startedAt, options);
      this.#reportUnreadableDates(rows, options);
    }
    retryIfUnavailable(options.slot, answer);
    for (const [observer, onAnswer] of observers) if (this.#observers.has(observer)) onAnswer(answer);
    return answer;
  }

  observeReads(observer: ReadObserver): () => void {
    this.#observers.add(observer);
    return () => this.#observers.delete(observer);
  }

  /** For a card: calls `listener` when something other than a read changes what it should draw. */
  addCard(card: object, listener: () => void): () => void {
    if (!this.#cards.size && !this.#warnedCards.has(card)) this.#isSignedOutElsewhere = false;
    this.#cards.set(card, listener);
    return () => {
      this.#cards.delete(card);
      if (this.#cards.size) return;
      this.#notice = undefined;
      this.#earlierRevokes = [];
      this.#awaited = this.#awaited.filter(({ isOverdue }) => !isOverdue);
    };
  }

  /** The requests of this page whose new keys the last list, `rows`, lacks. */
  unlistedIn(rows: Row[]): SentRequest[] {
    return this.#unlisted.filter((request) => mayBeOwnersList(request, rows));
  }

  /** `rows`, with each change that they do not show yet. */
  withChanges(rows: Row[]): Row[] {
    const missing = this.#awaitedFor(rows).filter(({ change }) => !change.isIn(rows));
    return missing.reduce((shown, { change, isOverdue }) => change.applyTo(shown, isOverdue), rows);
  }

  noticesFor(rows: Row[]): CardNotice[] {
    const overdue = this.#awaitedFor(rows).filter(({ isOverdue }) => isOverdue);
    const last = this.#notice;
    const showsLastNotice =
      last && mayBeOwnersList(last.request, rows) && !overdue.some(({ request }) => request === last.request);
    return [...overdue.map(({ change }) => change.notice), ...(showsLastNotice ? [last.notice] : [])];
  }

  /** What this page has done to the keys of `rows`. */
  historyOf(rows: Row[]): ListHistory {
    const earlierRevokes = this.#earlierRevokes
      .filter(({ request }) => mayBeOwnersList(request, rows))
      .map(({ notice }) => notice);
    const request = this.#newest;
    if (!request || !mayBeOwnersList(request, rows)) return { replacedIds: [], earlierRevokes };
    const shown = this.withChanges(rows);
    const newest = shown.find(
      // A later request's lost key may have the same id, and is not the one that was shown.
      (row) =>
        row.id === request.issued?.id &&
        !this.unseen.has(row) &&
        (row.isPlaceholder || isIssuedKey(request, row)),
    );
    const replaced = this.#replaced.size ? shown.filter((row) => this.#replaced.has(identityOf(row))) : [];
    return {
      newestKeyId: newest?.id,
      newestReplacesId: request.target?.id,
      replacedIds: replaced.map(({ id }) => id),
      earlierRevokes,
    };
  }

  statusOf(change: ListChange): 'awaited' | 'overdue' | 'settled' {
    const entry = this.#awaited.find((other) => other.change === change);
    if (!entry) return 'settled';
    return entry.isOverdue ? 'overdue' : 'awaited';
  }

  awaitChange(request: SentRequest, change: ListChange): void {
    const standing = this.#awaited.filter(
      (earlier) => !change.subject || earlier.change.subject !== change.subject,
    );
    this.#awaited = [...standing, { request, change, since: Date.now(), isOverdue: false }];
    this.#tellCards();
  }

  /** Call it before a rename is sent, so that the key is known under either name. */
  noteRenaming(key: Row, name: string | undefined): void {
    this.#renamed.set(identityOf({ ...key, name, identity: undefined }), identityOf(key));
  }

  noteIssued(request: SentRequest): void {
    const { issued, target } = request;
    this.#newest = request;
    if (target && target.id !== issued?.id) this.#replaced.add(identityOf(target));
    this.#unlisted.push(request);
    this.unseen.noteShown(request);
  }

  /** Says something in the card until the next request. With no `notice`, it takes the last one away. */
  setNotice(request: SentRequest, notice?: CardNotice): void {
    if (this.#notice?.notice.text === 'revoked' && this.#notice.request !== request)
      this.#earlierRevokes.unshift(this.#notice);
    this.#notice = notice && this.#cards.size ? { request, notice } : undefined;
    this.#tellCards();
  }

  /** At a sign-out. */
  forget(isInOtherTab: boolean): void {
    this.#awaited = [];
    this.#unlisted = [];
    this.#notice = undefined;
    this.#earlierRevokes = [];
    this.#renamed.clear();
    this.#newest = undefined;
    this.#replaced.clear();
    this.unseen.clear();
    this.#tellCards();
    if (!isInOtherTab || !this.hasCards) return;
    this.#isSignedOutElsewhere = true;
    for (const card of this.#cards.keys()) this.#warnedCards.add(card);
    for (const observer of this.#observers) observer()(SIGNED_OUT_ELSEWHERE);
  }

  /** After a sign-out in another tab, only a key that this page already had shows that the same person is back. */
  #isTrusted(rows: Row[]): boolean {
    const isKnown = (row: Row): boolean =>
      !!findKey(this.#lastRows ?? [], row) || this.#unlisted.some((request) => isIssuedKey(request, row));
    return !this.#isSignedOutElsewhere || rows.some(isKnown);
  }

  #withIdentities(rows: Row[]): Row[] {
    if (!this.#renamed.size) return rows;
    return rows.map((row) => ({ ...row, identity: this.#renamed.get(identityOf(row)) }));
  }

  #awaitedFor(rows: Row[]): AwaitedChange[] {
    return this.#awaited.filter(({ request }) => mayBeOwnersList(request, rows));
  }

  #compare(entry: AwaitedChange, rows: Row[], readAt: number, options: ServiceOptions): void {
    if (!this.#awaited.includes(entry) || !mayBeOwnersList(entry.request, rows)) return;
    if (entry.change.isIn(rows)) this.#awaited = this.#awaited.filter((other) => other !== entry);
    else if (!entry.isOverdue && readAt >= entry.since + READ_LAG_MS) {
      entry.isOverdue = true;
      problemReporter('list', options)(entry.change.problem);
    }
  }

  #reportUnreadableDates(rows: Row[], options: ServiceOptions): void {
    for (const field of rows.flatMap(({ unreadable }) => unreadable)) {
      if (this.#reportedFields.has(field)) continue;
      this.#reportedFields.add(field);
      problemReporter('list', options)(unreadableDate(field));
    }
  }

  #tellCards(): void {
    for (const listener of this.#cards.values()) listener();
  }
}

// The name has a version, since a copy of another release may be on the page, with instances of its own class.
export function accounts(): Map<string, Account> {
  return shared('accounts.3', () => {
    listen(
      ALL_ACCOUNTS,
      (signal, sender) =>
        signal === 'cleared' && accounts().forEach((account) => account.forget(sender === 'otherTab')),
    );
    return new Map();
  });
}

/** Call it from effects and events only. On a server, one for each person would stay in the process. */
export function accountOf(slot: string): Account {
  if (!accounts().has(slot)) accounts().set(slot, new Account());
  return accounts().get(slot)!;
}
