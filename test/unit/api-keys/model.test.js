// The real card, dialog and outlet, over backends as awkward as the simulator can make them.
import { act, fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import { createElement, Fragment } from 'react';
import { expect, inject, test } from 'vitest';
import * as keyturn from '../../../src/index.js';
import { serviceFaults } from '../../../src/testing/index.js';
import { enter, items } from '../support/service.jsx';
import { createBackend } from '../support/modelBackend.js';
import { modelRuns } from '../support/modelRuns.js';
import { falseSentences } from '../support/modelSentences.js';
import {
  action,
  allowUpdatesOutsideAct,
  passQuickly as pass,
  stubBrowser,
  seedKeys,
} from '../support/tabs.js';
import { code, part, shown, step } from '../support/world.js';
import { playSequence } from '../support/playSequence.js';

const sometimes = (value) => fc.constantFrom(undefined, undefined, value);
const anyFault = fc.constantFrom(...Object.keys(serviceFaults));
const fault = fc.oneof(fc.constant(null), fc.constantFrom(null, 'hang', 'slow'), anyFault, anyFault);
const actions = fc.array(
  fc.oneof(
    action(
      8,
      'confirm',
      fc.constantFrom('create', 'trigger', 'trigger', 'trigger', 'revoke', 'rename'),
      fc.nat(2),
      fault,
      fault,
    ),
    action(2, 'close'),
    action(1, 'press', fc.constantFrom('check-again', 'revoke-old', 'revoke-old', 'reload')),
    action(2, 'toggleCard'),
    action(3, 'wait', fc.constantFrom(1000, 5000, 11_000)),
    action(2, 'answer'),
    action(1, 'setListing', fc.constantFrom('works', 'fails', 'hangs', 'garbled')),
    action(1, 'colleague'),
    action(2, 'switchPerson'),
    action(1, 'signOut', fc.boolean()),
  ),
  { minLength: 3, maxLength: 8, size: 'max' },
);
const setUps = fc.record({
  hasOutlet: fc.boolean(),
  /** Whether the page gives each person an id of their own, or one for all. */
  isNamed: fc.boolean(),
  keyCount: fc.constantFrom(0, 1, 3),
  methods: fc.constantFrom(['create', 'revoke'], ['create', 'revoke'], ['create', 'regenerate', 'revoke']),
  graceHours: sometimes([24]),
  hasRecover: sometimes(true),
  lagMs: fc.constantFrom(0, 3000),
  listLimit: sometimes(3),
  newestFirst: fc.boolean(),
  uniqueNames: sometimes(true),
  names: fc.constantFrom(undefined, undefined, 'unique', 'optional'),
  rewritesNames: sometimes(true),
  hintStyle: fc.constantFrom('both', 'start', 'bareStart'),
  keepsId: sometimes(true),
  createKeepsId: fc.constantFrom(false, false, false, true),
});

function createSystem({ hasOutlet, ...setUp }, seen) {
  stubBrowser({ hasLocks: true });
  const violations = [];
  const backend = createBackend(setUp, (violation) => void violations.push(violation));
  const { accounts, session, arrived, confirmations } = backend;
  const history = { isDisturbed: false, seenKeys: new Set() };
  const acknowledged = new Set();
  const told = [];
  const sharedId = crypto.randomUUID();
  let hasCard = true;
  let onScreen;

  function page() {
    backend.slot = session.account ? (setUp.isNamed ? session.account.id : sharedId) : backend.slot;
    const service = backend.service(session.account ? backend.slot : undefined);
    const tell = (value) => told.push(value);
    return createElement(
      Fragment,
      null,
      hasCard && createElement(keyturn.ApiKeys, { service, onEvent: tell, onProblem: tell }),
      hasOutlet && createElement(keyturn.KeyturnOutlet),
    );
  }
  const { rerender } = render(page());
  const click = (name) => part(name) && fireEvent.click(part(name));
  const comeBackToTab = () =>
    act(() => void document.dispatchEvent(new Event('visibilitychange', { bubbles: true })));

  function giveCookieTo(account) {
    session.account = account;
    backend.lastRead = undefined;
    history.isDisturbed = true;
    rerender(page());
    comeBackToTab();
  }

  const run = {
    async confirm(opener, index, ...faults) {
      await run.close();
      const { account } = session;
      const item = items()[index % items().length];
      const button = opener === 'create' ? part(opener) : item?.querySelector(`[data-keyturn=${opener}]`);
      // Behind one id, a list that is still the last person's cannot be told from this one's.
      if (!button || step() || backend.lastRead?.account !== account) return;
      account.signedIn = true;
      fireEvent.click(button);
      if (step() !== 'confirm') return;
      if (opener === 'create' || opener === 'rename') enter('name-input', `${opener} Key ${index}`);
      if (opener === 'create') fireEvent.click(part('option'));
      const revoke = opener === 'revoke' || (opener === 'trigger' && !account.regenerate);
      const hint = item?.querySelector('code').textContent;
      confirmations.push({
        account,
        slot: backend.slot,
        faults,
        hint,
        issue: +(opener === 'create' || opener === 'trigger'),
        rename: +(opener === 'rename'),
        revoke: +revoke,
      });
      for (const name of ['confirm', 'confirm']) click(name);
      await pass(account.listing === 'hangs' ? 1000 : 0);
      // A taken name stops at the question, and a rename to the same name closes it.
      const wasSent = backend.calls.at(-1)?.confirmation === confirmations.at(-1) || step() === 'pending';
      if (!wasSent) confirmations.pop();
    },
    async close() {
      if (shown()) acknowledged.add(shown());
      for (const name of shown() ? ['acknowledge', 'done'] : ['cancel']) click(name);
      await pass();
    },
    press(name) {
      if (name === 'revoke-old' && part(name))
        Object.assign(arrived.get(shown()).confirmation, {
          revoke: 1,
          isRevokeAsked: true,
          hint: arrived.get(shown()).target.hint,
        });
      click(name);
    },
    toggleCard() {
      hasCard = !hasCard;
      if (!hasOutlet) onScreen = undefined;
      if (!hasOutlet || !step()) for (const confirmation of confirmations) confirmation.wasOutOfSight = true;
      rerender(page());
    },
    wait: pass,
    answer: () => accounts.forEach(({ release }) => release()),
    setListing(listing) {
      history.isDisturbed = true;
      for (const account of accounts) account.listing = listing;
    },
    colleague: () => !setUp.createKeepsId && session.account?.add({ name: 'Theirs' }),
    switchPerson() {
      onScreen = undefined;
      // The next person opens the settings, which is how the page names their account.
      if (setUp.isNamed) hasCard = true;
      giveCookieTo(accounts[+(session.account === accounts[0])]);
    },
    signOut(callsClear) {
      if (callsClear) {
        act(keyturn.clearApiKeys);
        onScreen = undefined;
        for (const confirmation of confirmations) confirmation.isCleared = true;
      }
      giveCookieTo(null);
    },
    // Nothing may be lost for good: each person comes back, and is shown each key that waits.
    async comeBack(person) {
      const account = accounts[person];
      Object.assign(account, { listing: 'works', signedIn: true });
      [hasCard, onScreen] = [true, undefined];
      giveCookieTo(account);
      await pass();
      comeBackToTab();
      for (await pass(); step(); await run.close()) check();
      for (const [key, call] of arrived) {
        const isListed = (await account.list()).some(({ id }) => id === call.issued.id);
        if (call.account === account && account.works(key) && isListed && !call.confirmation.isCleared)
          expect(acknowledged, 'A key was lost').toContain(key);
      }
    },
  };

  function isShownToNextPerson(key) {
    const { account, confirmation } = arrived.get(key);
    if (confirmation.isCleared) return true;
    if (account === session.account) return false;
    if (confirmation.wasOutOfSight && !history.seenKeys.has(key)) return true;
    return !!session.account && (setUp.isNamed || backend.lastRead?.rows.length > 0);
  }

  function check() {
    const key = shown();
    if (key && isShownToNextPerson(key)) violations.push('A key is shown to the next person.');
    if (onScreen && key !== onScreen && !acknowledged.has(onScreen))
      violations.push('A key left the screen.');
    onScreen = key && arrived.get(key).account === session.account ? key : undefined;
    if (key) history.seenKeys.add(key);
    if (backend.calls.some(({ method, hasHappened }) => method === 'rename' && hasHappened))
      seen.add('renamed');
    if (key && arrived.get(key).target) seen.add('rights kept');
    if (part('root')?.dataset.state === 'error') history.isDisturbed = true;
    if (backend.calls.some(({ fault }) => ['outage', 'signed_out'].includes(fault)))
      history.isDisturbed = true;
    expect([...violations, ...falseSentences(backend, history)]).toEqual([]);
    const text = JSON.stringify(told.splice(0));
    expect([...arrived.keys()].filter((key) => text.includes(key))).toEqual([]);
    seen.add(code() ?? (part('old-key') ? `old ${part('old-key').dataset.state}` : step()));
  }
  return { run, check };
}

const RUNS = modelRuns({ short: 12, long: 250 });

test(
  'random sequences on a service’s keys keep the three promises',
  { timeout: 30_000 + RUNS * 500 },
  async () => {
    const seen = new Set();
    allowUpdatesOutsideAct();
    seedKeys();
    await fc.assert(
      fc.asyncProperty(setUps, actions, async (setUp, sequence) => {
        const system = createSystem(setUp, seen);
        const ending = [['answer'], ['wait', 13_000], ['answer'], ['comeBack', 0], ['comeBack', 1]];
        await playSequence(system, [['wait', 0], ...sequence, ...ending]);
      }),
      { seed: Number(process.env.MODEL_SEED ?? 10), numRuns: RUNS },
    );
    if (!inject('isLongRun')) return;
    // The sequences must reach the states that the promises are about.
    const states = `pending,reveal,old stopped,old active,old unknown,old checking,old expiring,signed_out,refused,failed,key_lost,unknown,renamed,rights kept`;
    expect([...seen]).toEqual(expect.arrayContaining(states.split(',')));
  },
);
