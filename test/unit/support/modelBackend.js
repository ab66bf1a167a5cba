import { maskKey } from '../../../src/core/index.js';
import { createMockKeyService, createMockSession } from '../../../src/testing/index.js';
import { DAY } from './world.js';

const slug = (name) => name.toLowerCase().replaceAll(' ', '-');
const HINTS = { both: maskKey, start: (key) => `${key.slice(0, 16)}…`, bareStart: (key) => key.slice(0, 16) };
const options = ['read', 'write', 'admin'].map((value) => ({ value, label: value }));
const FIELDS = [{ name: 'scopes', label: 'Scopes', type: 'checkboxes', options, defaultValue: ['admin'] }];
const rightsOf = (key) => key?.scopes?.toSorted().join();
const isAlive = ({ expiresAt }) => !(expiresAt && expiresAt <= Date.now());

/**
 * Two accounts behind one cookie, with ids that repeat, and a record of every call: the truth that the
 * screen is held against. `fail` is told of a call that should never have been made.
 */
export function createBackend({ isNamed, hintStyle, keyCount, rewritesNames, hasRecover, ...quirks }, fail) {
  const accounts = [keyCount, 2].map((count, person) => {
    const keys = Array.from({ length: quirks.createKeepsId ? Math.min(count, 1) : count }, (_, index) => ({
      name: `key-${index}`,
      // No option names `legacy`.
      scopes: [['write', 'legacy'], ['read'], []][index],
      createdAt: new Date(Date.now() - (9 + person) * DAY),
      expiresAt: index % 2 ? null : new Date(Date.now() + (21 - person) * DAY),
    }));
    return createMockKeyService({
      ...quirks,
      keys,
      methods: [...quirks.methods, 'rename'],
      fields: FIELDS,
      countsIds: true,
      hintOf: HINTS[hintStyle],
      rewriteName: rewritesNames ? slug : undefined,
    });
  });
  const session = createMockSession(accounts[0]);
  const backend = {
    accounts,
    session,
    /** Each confirmation: its `account`, its `faults`, and how many calls it may still make. */
    confirmations: [],
    /** Each create, regenerate, revoke and rename. */
    calls: [],
    /** From each key that reached the page to its call. */
    arrived: new Map(),
    lastRead: undefined,
    works: ({ account, target }) =>
      account.all().some((key) => key.id === target.id && key.hint === target.hint && isAlive(key)),
  };

  /** The confirmation that allows a call of `kind`, which is used up by it. */
  function spend(kind, isIt = () => true) {
    const confirmation = backend.confirmations.findLast((other) => other[kind] > 0 && isIt(other));
    if (!confirmation) return fail(`A call to ${kind} had no confirmation of its own.`);
    confirmation[kind]--;
    if (session.account && confirmation.account !== session.account)
      fail(`A call to ${kind} went out under another person’s cookie.`);
    if (confirmation.isCleared) fail(`A call to ${kind} was made after the sign-out.`);
    return confirmation;
  }

  async function record(method, confirmation, target, args) {
    const { account } = session;
    const fault = confirmation?.faults.shift();
    const call = {
      method,
      account: confirmation?.account,
      confirmation,
      target,
      fault,
      at: Date.now(),
      requestId: args.at(-1).requestId,
    };
    backend.calls.push(call);
    // A late list can offer a key that is already gone.
    call.wasTargetDead = target && call.account && !backend.works(call);
    const before = JSON.stringify(account?.all());
    if (account?.signedIn) account.failNext(fault ?? null);
    const answer = session.service()[method](...args);
    // The simulator makes its change one tick after the call.
    void Promise.resolve()
      .then()
      .then(() => (call.hasHappened = JSON.stringify(account?.all()) !== before));
    const issued = await answer;
    call.answeredAt = Date.now();
    const made =
      issued?.apiKey &&
      account.all().find(({ id, hint }) => id === issued.id && hint === account.hintOf(issued.apiKey));
    if (target?.scopes && made && rightsOf(made) !== rightsOf(target))
      fail('A regenerate changed a key’s rights.');
    if (issued?.apiKey) backend.arrived.set(issued.apiKey, Object.assign(call, { issued }));
    return issued;
  }

  const methods = {
    async list() {
      const { account } = session;
      const rows = await session.service().list();
      if (account === session.account && Array.isArray(rows)) backend.lastRead = { account, rows };
      return rows;
    },
    create(request) {
      if (request.replaces?.expiresAt && !request.lifetimeDays)
        fail('An expiring key became a permanent one.');
      return record('create', spend('issue'), request.replaces, [request]);
    },
    regenerate: (key, request) => record('regenerate', spend('issue'), key, [key, request]),
    rename: (key, name) => record('rename', spend('rename'), key, [key, name]),
    revoke(key) {
      const confirmation = spend('revoke', ({ hint }) => hint === key.hint);
      const { issued } = backend.calls.find((call) => call.confirmation === confirmation) ?? {};
      if (issued?.id === key.id) fail('The new key was revoked.');
      if (issued?.saved === false && !confirmation.isRevokeAsked)
        fail('The old key was revoked, and the new one is not saved.');
      return record('revoke', confirmation, key, [key]);
    },
    async recover(requestId) {
      const { account } = backend.calls.find((call) => call.requestId === requestId);
      // Behind one id, the kit can tell another person's cookie only by their list.
      if (isNamed && session.account && account !== session.account)
        fail('A call to recover went out under another person’s cookie.');
    },
  };

  backend.service = (id) => ({
    ...methods,
    id,
    names: quirks.names,
    fields: FIELDS,
    graceHours: quirks.keepsId ? [0] : quirks.graceHours,
    regenerate: accounts[0].regenerate && methods.regenerate,
    recover: hasRecover ? methods.recover : undefined,
  });
  return backend;
}
