// What this page knows of a service's one key. Cards, dialogs and attempts all draw from it, and nothing else calls `current`.
import { callWithTimeout, ReadOrder, stopAll } from '../../core/async.js';
import { problemReporter } from '../../core/problem.js';
import { NO_READABLE_KEY, STILL_THERE } from '../../core/service/advice.js';
import { callService, SIGNED_OUT_ELSEWHERE, type CallResult } from '../../core/service/call.js';
import { keepFresh, retryIfUnavailable, READ_LAG_MS } from '../../core/service/keepFresh.js';
import type { Fields } from '../../core/service/reader.js';
import { compareHint, compareKeys, identityOf } from '../../core/service/sameKey.js';
import { shared } from '../../core/shared.js';
import { ALL_ACCOUNTS, listen } from '../../core/signals.js';
import type { SingleKeyOptions } from '../options.js';
import { toKnownKey, withoutSecret, type KnownKey } from './knownKey.js';
import { NOT_READ, type CurrentKeyState, type FollowKey } from './useCurrentKey.js';

/** Null is a person who has no key. */
export type CurrentAnswer = CallResult<KnownKey | null>;

/** What this page has done to the key. It lasts until a sign-out, since `current` may lag behind it for long. */
interface History {
  /** The keys that it has replaced or revoked. Null stands for having had no key. */
  replaced: (KnownKey | null)[];
  /** What a card shows in place of any of those. Null after a revoke. */
  newest: KnownKey | null;
  revokedAt?: number;
  /** A key that `current` still gave ten seconds after it was revoked. */
  notRevoked?: KnownKey;
  /** A key that a request of ours made, and that never arrived. */
  neverShown?: KnownKey;
}

const NO_HISTORY: History = { replaced: [], newest: {} };

/** Whether `key`, as `current` gave it, is `known`. Two keys of which nothing is known count as one. */
export function isKnownAs(known: KnownKey | null, key: KnownKey | null): boolean {
  if (!known || !key) return known === key;
  return known.ends ? compareHint(key.hint, known.ends) === 'same' : identityOf(known) === identityOf(key);
}

export class KeyRecord {
  /** The last read. It is forgotten with the last card, since the next person may come under the same `id`. */
  #reading = NOT_READ;
  /** Reads are counted as they begin. A card draws none from before it came, which may be the last person's. */
  #readsBegun = 0;
  #lastEnded = 0;
  #lastAnswered = 0;
  #history = NO_HISTORY;
  #wasChangedHere = false;
  /** Set by a sign-out in another tab. Only one of these keys shows that the same person is here. */
  #trustedKeys: KnownKey[] | undefined;
  /** The cards that heard of it. They still have their `id` when React shows them again. */
  readonly #warnedCards = new WeakSet<object>();
  readonly #reads = new ReadOrder();
  readonly #cards = new Map<object, () => void>();
  readonly #observers = new Set<(answer: Promise<CurrentAnswer>) => unknown>();
  #signOuts = 0;
  #stopListening: (() => void) | undefined;

  /** A card's state, ignoring the `readsBefore` reads that began before it mounted. */
  #stateFor(readsBefore: number): CurrentKeyState {
    const reading = this.#lastEnded > readsBefore ? this.#reading : NOT_READ;
    const read = this.#lastAnswered > readsBefore ? reading.key : undefined;
    const { neverShown, notRevoked, revokedAt } = this.#history;
    const key = read === undefined ? read : this.latestKey(read);
    // A key with `ends` is one that this page has shown since.
    const isNow = (known: KnownKey | undefined): boolean =>
      !!key && !key.ends && !!known && isKnownAs(known, key);
    return {
      ...reading,
      key,
      isNeverShown: isNow(neverShown) && !key?.apiKey,
      revoke: isNow(notRevoked) ? 'ignored' : key === null && revokedAt ? 'done' : undefined,
      wasChangedHere: this.#wasChangedHere,
    };
  }

  /** The last thing that this page did to the key was to revoke it. */
  get isRevoked(): boolean {
    return !!this.#history.revokedAt;
  }

  isReplaced(key: KnownKey | null): boolean {
    return this.#history.replaced.some((old) => isKnownAs(old, key));
  }

  /** The key that the person has, when `current` gives `key`. */
  latestKey(key: KnownKey | null): KnownKey | null {
    return this.isReplaced(key) ? this.#history.newest : key;
  }

  read(options: SingleKeyOptions): Promise<CurrentAnswer> {
    const isLatest = this.#reads.start();
    const [startedAt, signOuts, number] = [Date.now(), this.#signOuts, ++this.#readsBegun];
    const answer = readCurrent(options, this.#reading.key?.apiKey).then((given) => {
      if (given.type === 'value' && signOuts !== this.#signOuts) given.value = withoutSecret(given.value);
      const checked = given.type === 'value' && !this.#isTrusted(given.value) ? SIGNED_OUT_ELSEWHERE : given;
      if (!isLatest()) return checked;
      if (checked.type === 'value') this.#pruneHistory(checked.value, startedAt, options);
      this.#lastEnded = number;
      if (checked.type === 'value') this.#lastAnswered = number;
      this.#noteAnswer(checked);
      retryIfUnavailable(options.slot, checked);
      return checked;
    });
    for (const observer of this.#observers) observer(answer);
    return answer;
  }

  /** Calls `observer` as each read begins. It hears of no read that is already open, which may be the last person's. */
  observeReads(observer: (answer: Promise<CurrentAnswer>) => unknown): () => void {
    this.#observers.add(observer);
    return () => this.#observers.delete(observer);
  }

  /** For Try Again. Unlike `read`, it has the card say that it is loading meanwhile. */
  reload(options: SingleKeyOptions): void {
    if (this.#reading.status !== 'ready') this.#update({ ...this.#reading, status: 'loading' });
    void this.read(options);
  }

  /** `card` is any object that stays the same for as long as the component has this `id`. */
  addCard(card: object, onChange: (state: CurrentKeyState) => void): () => void {
    if (!this.#cards.size) this.#reads.cancel();
    if (!this.#cards.size && !this.#warnedCards.has(card)) this.#trustedKeys = undefined;
    const readsBefore = this.#readsBegun;
    this.#cards.set(card, () => onChange(this.#stateFor(readsBefore)));
    this.#update();
    return () => {
      this.#cards.delete(card);
      if (this.#cards.size) return;
      if (!this.#history.replaced.length) this.#history = { ...this.#history, revokedAt: undefined };
      this.#update();
    };
  }

  noteReplaced(oldKeys: (KnownKey | null)[], newest: KnownKey): void {
    this.#trustedKeys?.push(newest);
    this.#wasChangedHere = true;
    this.#updateHistory({
      replaced: [...this.#history.replaced, ...oldKeys.map(withoutSecret)],
      newest,
      revokedAt: undefined,
    });
  }

  noteRevoked(oldKeys: (KnownKey | null)[]): void {
    const replaced = [...this.#history.replaced, ...oldKeys.map(withoutSecret)];
    this.#wasChangedHere = true;
    this.#updateHistory({ replaced, newest: null, revokedAt: Date.now() });
  }

  /** A request got no answer, and may have replaced the newest key too. Cards stop showing that one's hint. `neverShown` is the key that it made, if that is known. */
  noteLostAnswer(neverShown = this.#history.neverShown): void {
    const newest = { ends: this.#history.newest?.ends };
    this.#updateHistory({ newest, neverShown: withoutSecret(neverShown), revokedAt: undefined });
  }

  /** Drops what `key`, from a read that began at `readAt`, shows to be over. */
  #pruneHistory(key: KnownKey | null, readAt: number, options: SingleKeyOptions): void {
    const { replaced, revokedAt } = this.#history;
    if (key && revokedAt && this.isReplaced(key) && readAt >= revokedAt + READ_LAG_MS) {
      this.#history = { ...NO_HISTORY, notRevoked: withoutSecret(key) };
      problemReporter('current', options)(STILL_THERE);
    } else if (key) {
      // Once `current` has given the first key, a later null means that it has gone.
      this.#history = { ...this.#history, replaced: replaced.filter(Boolean) };
    } else if (revokedAt && !replaced.includes(null)) {
      // `current` has caught up with the revoke, so a key that it gives from now on is a new one.
      this.#history = { ...NO_HISTORY, revokedAt };
    }
  }

  #noteAnswer(answer: CurrentAnswer): void {
    if (answer.type === 'value') return this.#update({ status: 'ready', key: answer.value });
    const refusal = answer.type === 'refusal' ? answer.refusal : undefined;
    const status = refusal?.code === 'signed_out' ? 'signed_out' : 'error';
    this.#update({ status, key: withoutSecret(this.#reading.key), mustReload: refusal?.mustReload });
  }

  #isTrusted(key: KnownKey | null): boolean {
    return this.#trustedKeys?.some((known) => key && compareKeys(known, key) === 'same') ?? true;
  }

  #onSignOut(isInOtherTab: boolean): void {
    const { replaced, newest } = this.#history;
    this.#history = NO_HISTORY;
    this.#wasChangedHere = false;
    this.#signOuts++;
    const last = withoutSecret(this.#reading.key);
    if (!isInOtherTab || !this.#cards.size) return this.#update({ ...this.#reading, key: last });
    const known = [last, newest, ...replaced].filter((key) => !!key);
    this.#trustedKeys = [...(this.#trustedKeys ?? []), ...known];
    for (const card of this.#cards.keys()) this.#warnedCards.add(card);
    this.#reads.cancel();
    this.#lastEnded = ++this.#readsBegun;
    this.#update({ status: 'signed_out', mustReload: true });
  }

  #updateHistory(change: Partial<History>): void {
    this.#history = { ...this.#history, ...change };
    this.#update();
  }

  #update(reading = this.#reading): void {
    this.#reading = this.#cards.size ? reading : NOT_READ;
    if (this.#cards.size || this.#wasChangedHere || this.#history.neverShown)
      this.#stopListening ??= listen(
        ALL_ACCOUNTS,
        (signal, sender) => signal === 'cleared' && this.#onSignOut(sender === 'otherTab'),
      );
    else {
      this.#stopListening?.();
      this.#stopListening = undefined;
    }
    for (const redraw of this.#cards.values()) redraw();
  }
}

/** `oldKey` is masked in a problem. */
function readCurrent(options: SingleKeyOptions, oldKey: string | undefined): Promise<CurrentAnswer> {
  const { service } = options;
  if (!service.current) return Promise.resolve({ type: 'value', value: {} });
  function parse(fields: Fields | null): KnownKey | null {
    const warn = problemReporter('current', options);
    const key = fields && toKnownKey(fields, warn);
    if (service.readable && key && !key.hint) warn(NO_READABLE_KEY);
    return key;
  }
  return callService(
    options,
    { method: 'current', guard: callWithTimeout, keys: { oldKey }, isReadable: service.readable, parse },
    () => service.current!(),
  );
}

/** Call it from effects and events only. On a server, one for each person would stay in the process. */
export function keyRecordOf(slot: string): KeyRecord {
  const records = shared('keyRecords', () => new Map<string, KeyRecord>());
  if (!records.has(slot)) records.set(slot, new KeyRecord());
  return records.get(slot)!;
}

export const followKey: FollowKey = (getOptions, onChange) => {
  const { slot } = getOptions();
  const record = keyRecordOf(slot);
  const reload = (): void => record.reload(getOptions());
  return stopAll(
    record.addCard(getOptions, (state) => onChange({ ...state, reload })),
    keepFresh(slot, () => void record.read(getOptions())),
  );
};
