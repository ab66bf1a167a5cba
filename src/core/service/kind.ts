import { RECHECK_MS } from '../attempt.js';
import { audit } from '../audit.js';
import { callWithTimeout, callSafely, wait } from '../hostCode.js';
import { maskKey, maskKnown, randomHex, usableKey, type Keys } from '../key.js';
import type { Event, Found, Outcome } from '../machine.js';
import type { PageAttempt, PageKind } from '../page/attempts.js';
import { emit } from '../signals.js';
import type { Action } from './actions.js';
import { offerKey } from './adopt.js';
import { findOut, oldKeyByTerms, oldKeyIn, whoseList } from './findings.js';
import { ledgerOf, noteShown, type Expectation } from './ledger.js';
import { ask, readList, type ServiceSubject } from './list.js';
import { hasChanged, toText, type Row } from './rows.js';
import type { IssuedKey, ServiceAuditEvent } from './types.js';

/** How long Confirm waits for a fresh list before it goes on with the one on screen. */
const FRESH_LIST_MS = 750;

const EVENTS = {
  create: ['api_key_created', 'api_key_creation_failed'],
  regenerate: ['api_key_regenerated', 'api_key_regeneration_failed'],
  revoke: ['api_key_revoked', 'api_key_revocation_failed'],
} as const;

const noValue = (refusal?: Outcome): Event =>
  refusal ? { type: 'refused', outcome: refusal } : { type: 'unclear' };

export interface ServiceKind extends PageKind<ServiceSubject> {
  action: Action;
  /** The new key's id, once it has arrived. */
  issuedId?: string;
  /** Whether the old key can be revoked by itself: not when the new one took its id. */
  mayRevokeOld(): boolean;
}

/** A key that a service keeps. `before` is the list on screen, if there is one. */
export function serviceKind(
  attempt: () => PageAttempt<ServiceSubject>,
  action: Action,
  before?: Row[],
): ServiceKind {
  const subject = (): ServiceSubject => attempt().subject;
  const { row } = action;
  const name = action.type === 'create' ? action.name : row?.name;
  const graceHours = (action.type === 'regenerate' && action.graceHours) || 0;
  const requestId = randomHex(16);
  const keys: Keys = {};
  let expected: Expectation | undefined;
  let isTwoCalls = false;
  let isOldRevoked = false;

  function tell(type: Action['type'], outcome?: Outcome): void {
    const isAboutNew = type !== 'revoke' && keys.newKey;
    const id = isAboutNew ? kind.issuedId : row?.id;
    audit(subject(), keys, {
      event: EVENTS[type][outcome ? 1 : 0],
      key_hint: isAboutNew ? maskKey(keys.newKey!) : (row?.hint ?? null),
      ...(id && { key_id: id }),
      ...(name && { key_name: maskKnown(name, keys) }),
      ...(outcome && { code: outcome.code as ServiceAuditEvent['code'] }),
    });
  }

  function noteRevoked(): void {
    const ledger = ledgerOf(subject().slot);
    ledger.revokedAt.set(row!.id, ++ledger.count);
  }

  async function revoke(): Promise<true> {
    await subject().service.revoke!(row!.info);
    noteRevoked();
    return true;
  }

  async function issue(): Promise<IssuedKey> {
    const { service } = subject();
    const lifetimeDays = action.type === 'create' && action.lifetimeDays;
    const issued = await (row && !isTwoCalls
      ? service.regenerate!(row.info, { graceHours, requestId })
      : service.create!({
          name: name ?? '',
          requestId,
          ...(lifetimeDays && { lifetimeDays }),
          ...(row && { replaces: row.info }),
        }));
    if (!usableKey(issued?.apiKey)) throw new Error('The answer held no apiKey.');
    return issued;
  }

  async function sendForKey(): Promise<Event> {
    const ledger = ledgerOf(subject().slot);
    isTwoCalls = !!row && !subject().service.regenerate;
    expected = before && {
      known: new Set(before.map(({ id }) => id)),
      name,
      target: isTwoCalls ? undefined : row,
    };
    if (expected) ledger.expectations.add(expected);

    const { value, refusal } = await ask(
      callSafely,
      row && !isTwoCalls ? 'regenerate' : 'create',
      subject(),
      issue,
    );
    const isClear = value ?? refusal;
    if (expected)
      Object.assign(expected, { endedAt: ++ledger.count, until: Date.now() + (isClear ? 0 : RECHECK_MS) });
    return value ? receive(value) : noValue(refusal);
  }

  function receive(value: IssuedKey): Event {
    const ledger = ledgerOf(subject().slot);
    const newKey = (keys.newKey = usableKey(value.apiKey)!);
    // With no id the key is shown all the same, and nothing in the list can be called unseen.
    kind.issuedId = toText(value.id);
    if (kind.issuedId) noteShown(ledger, kind.issuedId);
    else ledger.expectations.delete(expected!);
    return {
      type: 'keyArrived',
      newKey,
      save: value.saved === false ? 'failed' : undefined,
      oldKey: row && 'checking',
    };
  }

  async function findInList(request: Action): Promise<Found> {
    const { value } = await readList(subject());
    const found = value ? findOut(request, expected, value.rows) : 'unknown';
    if (found === 'done') noteRevoked();
    return found;
  }

  async function revokeOld(): Promise<Event> {
    const { value, refusal } = await ask(callWithTimeout, 'revoke', subject(), revoke, keys);
    const found = value ? 'done' : refusal ? 'unchanged' : await findInList({ type: 'revoke', row: row! });
    isOldRevoked = found === 'done';
    const outcome = refusal ?? { code: found === 'unknown' ? 'unknown' : 'failed' };
    if (!isOldRevoked && outcome.code !== 'cancelled') tell('revoke', outcome);
    return { type: 'kept' };
  }

  async function checkOldKey(old: Row): Promise<Event> {
    if (kind.issuedId === old.id) return { type: 'oldKeyChecked', ...oldKeyByTerms(graceHours) };
    const { value } = await readList(subject());
    const found = value
      ? oldKeyIn(value.rows, old, graceHours)
      : ({ oldKey: isOldRevoked ? 'stopped' : 'unknown' } as const);
    return { type: 'oldKeyChecked', ...found };
  }

  const kind: ServiceKind = {
    action,
    keepsKey: false,
    mayRevokeOld: () =>
      !!subject().service.revoke && (isTwoCalls || (!!kind.issuedId && kind.issuedId !== row?.id)),

    async prepare() {
      const fresh = await Promise.race([readList(subject()), wait(FRESH_LIST_MS)]);
      before = fresh?.value?.rows ?? before;
      const now = before?.find(({ id }) => id === row?.id);
      const isStale = row && before && (!now || hasChanged(row, now));
      return isStale ? { type: 'refused', outcome: { code: 'changed_elsewhere' } } : { type: 'ready' };
    },

    async send() {
      if (action.type !== 'revoke') return sendForKey();
      const { value, refusal } = await ask(callSafely, 'revoke', subject(), revoke);
      return value ? { type: 'done' } : noValue(refusal);
    },

    async check() {
      if (keys.newKey) return checkOldKey(row!);
      const recover = async (): Promise<IssuedKey | undefined> => subject().service.recover?.(requestId);
      // A revoke has no request id, and no answer worth having again.
      const { value } =
        action.type === 'revoke' ? {} : await ask(callWithTimeout, 'recover', subject(), recover);
      if (usableKey(value?.apiKey)) return receive(value!);
      return { type: 'checked', found: await findInList(action) };
    },

    keep: async () => (isTwoCalls ? revokeOld() : { type: 'kept' }),

    async revokeOld() {
      const event = await revokeOld();
      if (isOldRevoked) tell('revoke');
      emit(subject().slot);
      return event;
    },

    async saveAgain() {
      const { value } = await offerKey(subject(), keys.newKey!);
      emit(subject().slot);
      return { type: 'saved', isSaved: !!value };
    },

    report(outcome) {
      emit(subject().slot);
      if (outcome?.code !== 'cancelled') tell(action.type, outcome);
    },

    async look(viewed) {
      const { value } = await readList(viewed);
      // A key that the backend could not store is in no list, so an empty one says nothing of who is here.
      if (!value || (!value.rows.length && attempt().state.save === 'failed')) return 'unknown';
      // A revoke and an outcome have no key to keep from anyone, and a key with no id cannot be looked for.
      const isOpenToAll =
        action.type === 'revoke' || attempt().state.name === 'failed' || (keys.newKey && !kind.issuedId);
      return isOpenToAll ? 'old' : whoseList(value.rows, expected, kind.issuedId);
    },
  };
  return kind;
}
