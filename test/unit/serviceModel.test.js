import { act, cleanup, renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serviceKind } from '../../src/core/service/kind.js';
import { ledgerOf } from '../../src/core/service/ledger.js';
import { readList } from '../../src/core/service/list.js';
import { useAttempt } from '../../src/hooks/useAttempt.js';
import { createMockKeyService, serviceFaults } from '../../src/testing/index.js';
import { action, passQuickly as pass, stubBrowser } from './tabs.js';
import { forgetAttempts } from './world.js';

const card = fc.constantFrom(0, 0, 1);
const type = fc.constantFrom('create', 'regenerate', 'regenerate', 'revoke');
const fault = fc.oneof(fc.constant(null), fc.constantFrom(...Object.keys(serviceFaults)));
const actions = fc.array(
  fc.oneof(
    action(6, 'confirm', card, type, fault, fault),
    action(3, 'send', card, fc.constantFrom('closed', 'closed', 'checkAsked', 'revokeOldAsked')),
    action(2, 'toggleMount', card),
    action(2, 'wait', fc.constantFrom(1000, 5000, 11_000)),
    action(1, 'answer'),
    action(1, 'setListing', fc.constantFrom('works', 'fails', 'hangs', 'garbled')),
    action(1, 'colleague'),
    action(1, 'switchAccount'),
  ),
  { minLength: 4, maxLength: 12, size: 'max' },
);
const backends = fc.record({
  keepsId: fc.boolean(),
  methods: fc.constantFrom(['create', 'revoke'], ['create', 'regenerate', 'revoke']),
});

function createSystem(backend, seen) {
  stubBrowser({ hasLocks: true });
  const told = [];
  const arrived = new Map(); // new key → its account and id
  const acknowledged = new Set();
  const requestIds = new Set();
  let mayIssue = 0;
  let mayRevoke = 0;
  let violation;

  function createAccount() {
    const mock = createMockKeyService({ ...backend, keys: [{ name: 'CI' }] });
    const issue =
      (method) =>
      async (...args) => {
        if (mayIssue-- < 1 || requestIds.has(args.at(-1).requestId))
          violation = 'A request had no confirmation of its own.';
        requestIds.add(args.at(-1).requestId);
        const issued = await mock[method](...args);
        if (issued.apiKey) arrived.set(issued.apiKey, { mock, id: issued.id });
        return issued;
      };
    const service = {
      id: mock.id,
      list: mock.list,
      create: issue('create'),
      regenerate: mock.regenerate && issue('regenerate'),
      revoke(key) {
        if (mayRevoke-- < 1) violation = 'A key was revoked unasked.';
        return mock.revoke(key);
      },
    };
    const tell = (news) => told.push(news);
    return {
      mock,
      subject: { kind: 'service', slot: `service:${mock.id}`, service, onEvent: tell, onProblem: tell },
    };
  }
  const accounts = [createAccount(), createAccount()];
  const mount = ({ subject } = accounts[0]) => renderHook(() => useAttempt(subject));
  const hooks = [mount(), mount()];
  const view = (index) => hooks[index]?.result.current;
  const remount = () => hooks.forEach((hook, index) => (hooks[index] = hook?.unmount() ?? mount()));

  /** What the backend really holds, whatever its list would answer. */
  async function truth({ mock, subject } = accounts[0]) {
    const { listing, signedIn } = mock;
    Object.assign(mock, { listing: 'works', signedIn: true });
    const { value } = await readList(subject).then((answer) => (answer.value ? answer : readList(subject)));
    Object.assign(mock, { listing, signedIn });
    return value.rows;
  }

  const run = {
    async confirm(index, type, ...faults) {
      const rows = await truth();
      if (!view(index) || (type !== 'create' && !rows.length)) return;
      if (['preparing', 'sending', 'findingOut', 'shown'].includes(view(index).state.name)) return;
      accounts[0].mock.signedIn = true;
      accounts[0].mock.failNext(...faults.slice(0, type === 'regenerate' ? 2 : 1));
      if (type !== 'revoke') mayIssue++;
      if (type === 'revoke' || (type === 'regenerate' && !accounts[0].mock.regenerate)) mayRevoke++;
      const asked = type === 'create' ? { type, name: 'CI' } : { type, row: rows[0] };
      const confirm = () => view(index).confirm((attempt) => serviceKind(attempt, asked, rows));
      act(() => void [confirm(), confirm()]);
    },
    send(index, type) {
      if (type === 'closed') acknowledged.add(view(index)?.state.newKey);
      if (type === 'revokeOldAsked' && !view(index)?.kind?.mayRevokeOld()) return;
      if (type === 'revokeOldAsked') mayRevoke++;
      act(() => view(index)?.dispatch({ type }));
    },
    toggleMount: (index) => (hooks[index] = hooks[index] ? hooks[index].unmount() : mount()),
    wait: pass,
    answer: () => accounts.forEach(({ mock }) => mock.release()),
    setListing: (listing) => (accounts[0].mock.listing = listing),
    colleague: () => accounts[0].mock.add({ name: 'Theirs' }),
    switchAccount() {
      accounts.reverse();
      remount();
    },
    // Nothing may be lost for good: with the list readable again, each waiting key is shown in turn.
    async recover() {
      await truth();
      Object.assign(accounts[0].mock, { listing: 'works', signedIn: true });
      remount();
      for (await pass(); [0, 1].some((index) => view(index).state.newKey); await pass()) {
        for (const index of [0, 1]) if (view(index).state.newKey) run.send(index, 'closed');
      }
      for (const [key, { mock }] of arrived) {
        if (mock === accounts[0].mock && mock.works(key)) expect(acknowledged).toContain(key);
      }
    },
  };

  let onScreen = [];
  async function check(step) {
    expect(violation).toBeUndefined();
    const views = [0, 1].map(view).filter(Boolean);
    const shown = views.map(({ state }) => state.newKey).filter(Boolean);
    for (const key of shown) expect(arrived.get(key).mock).toBe(accounts[0].mock);
    expect(new Set(shown).size).toBe(shown.length);
    // Only its person or an unmount takes a key off the screen.
    if (!['toggleMount', 'switchAccount', 'recover'].includes(step)) {
      for (const key of onScreen) if (!acknowledged.has(key)) expect(shown).toContain(key);
    }
    onScreen = shown;
    for (const { state, kind } of views) {
      const { row, type } = kind?.action ?? {};
      const isGone =
        (state.name === 'shown' && state.oldKey === 'stopped') ||
        (state.name === 'ended' && type === 'revoke');
      if (isGone)
        expect((await truth()).filter(({ id, hint }) => id === row.id && hint === row.hint)).toEqual([]);
      if (state.newKey) expect(ledgerOf(accounts[0].subject.slot).unseen).not.toContain(kind.issuedId);
      seen.add(state.outcome?.code ?? (state.newKey && `old ${state.oldKey}`) ?? state.name);
    }
    const text = JSON.stringify(told.splice(0));
    expect([...arrived.keys()].filter((key) => text.includes(key))).toEqual([]);
  }
  return { run, check };
}

test('1,000 random sequences on a service’s keys keep the three promises', { timeout: 120_000 }, async () => {
  const seen = new Set();
  // React's development build takes a stack trace for each element.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  onTestFinished(() => (Error.stackTraceLimit = stackTraceLimit));
  await fc.assert(
    fc.asyncProperty(backends, actions, async (backend, sequence) => {
      const { run, check } = createSystem(backend, seen);
      try {
        for (const [name, ...args] of [...sequence, ['answer'], ['wait', 30_000], ['answer'], ['recover']]) {
          await run[name](...args);
          await pass();
          await check(name);
        }
      } finally {
        cleanup();
        forgetAttempts();
        vi.clearAllTimers();
      }
    }),
    { seed: 10, numRuns: 1000 },
  );
  const states = `sending,ended,old stopped,old active,old unknown,old checking,cancelled,signed_out,busy,failed,key_lost,unknown`;
  expect([...seen]).toEqual(expect.arrayContaining(states.split(',')));
});
