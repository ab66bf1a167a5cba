// Plays what a person can do with the real card over one key. support/singleKeyModel has the backend, the tabs and the oracle.
import { act, fireEvent } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as thisTab from '../../../../src/index.js';
import { modelRuns } from '../../support/modelRuns.js';
import { playSequence } from '../../support/playSequence.js';
import { createBackend, FAULTS, MASKS } from '../../support/singleKeyModel/backend.js';
import { checkOutput, keysInPage, recordOutput } from '../../support/singleKeyModel/leaks.js';
import { check, isInDoubt, makerOfShown, owedKeys, SETTLED_MS } from '../../support/singleKeyModel/oracle.js';
import { openTab, ROUTES } from '../../support/singleKeyModel/tab.jsx';
import {
  action,
  allowUpdatesOutsideAct,
  importInNewTab,
  passQuickly as pass,
  seedKeys,
  stubBrowser,
} from '../../support/tabs.js';

const RUNS = modelRuns({ short: 10, long: 24 });
const SEED = Number(process.env.MODEL_SEED ?? 29);
const otherTab = await importInNewTab();

const setups = fc.record({
  hasKey: fc.boolean(),
  mask: fc.constantFrom(...Object.keys(MASKS)),
  lagMs: fc.constantFrom(0, 0, 3000),
  delayMs: fc.constantFrom(0, 100),
  cards: fc.constantFrom(1, 1, 2),
  hasOutlet: fc.constantFrom(true, true, false),
  hasSecondTab: fc.boolean(),
  readable: fc.boolean(),
});
const faults = fc.oneof(fc.constant(null), fc.constantFrom(...FAULTS));
const cardIndexes = fc.constantFrom(0, 1);
const waysToLeave = fc.constantFrom(...ROUTES.slice(1));
const actions = fc.array(
  fc.oneof(
    action(8, 'next', faults, cardIndexes),
    action(4, 'regenerate', faults, cardIndexes),
    action(4, 'revoke', faults, cardIndexes),
    action(4, 'showOrHide', cardIndexes),
    action(2, 'tryAgainAtOnce', fc.constantFrom('late_504', 'late_502')),
    action(2, 'closeOnDoubt', fc.constantFrom('offline_before', 'offline_after', 'outage')),
    action(3, 'wait', fc.constantFrom(300, 3000, 6000, 11_000)),
    action(2, 'release'),
    action(1, 'close'),
    action(2, 'checkAgain'),
    action(3, 'goOnline'),
    action(4, 'leaveOrReturn', waysToLeave),
    action(3, 'leaveUnderKey', waysToLeave),
    action(2, 'seeNextTab'),
    action(2, 'signOutAndIn', fc.boolean()),
    action(1, 'switchAccount'),
    action(2, 'swapCookieUnderQuestion'),
  ),
  { minLength: 6, maxLength: 20, size: 'max' },
);

function createSystem(setup, seen, output) {
  const backend = createBackend(setup);
  const { confirms, lagMs, delayMs } = backend;
  const tabs = [openTab('first tab', thisTab, backend, setup)];
  if (setup.hasSecondTab)
    tabs.push(openTab('second tab', otherTab, backend, { cards: 1, hasOutlet: true, logsProblems: true }));
  /** The one that the person is using. */
  let [tab] = tabs;

  /** Time enough for the calls of one attempt, each of which waits for the last. */
  async function passCalls() {
    for (let call = 0; call < (delayMs ? 4 : 1); call++) await pass(delayMs);
  }

  function confirm(fault = null) {
    const { account } = tab;
    const wasUnderKey = tabs.some((one) => one.shown());
    const isRevoke = /Revoke/.test(tab.text('confirm'));
    confirms.push({ tab, account, oldKey: account.keyOf(), fault, wasUnderKey, isRevoke });
    tab.click('confirm');
  }

  function acknowledge() {
    makerOfShown(backend, tab, seen).isAcknowledged = true;
    if (tab.part('acknowledge')?.checked === false) tab.click('acknowledge');
    tab.click('done');
  }

  /** Does `settle`, and notes whether that ended a doubt. */
  async function settleDoubt(name, settle) {
    const wasInDoubt = isInDoubt(tab);
    settle();
    await passCalls();
    if (wasInDoubt && !isInDoubt(tab)) seen.add(`a doubt that ${name} settled`);
  }

  const run = {
    /** Presses the button that leads on. */
    async next(fault, card = 0) {
      const step = tab.step();
      if (step === 'confirm') confirm(fault);
      else if (step === 'reveal') acknowledge();
      else if (step === 'error' && (tab.code() === 'rate_limited' || !tab.click('retry'))) await run.close();
      else if (!step && !tab.click('retry', card)) tab.click('trigger', card);
      if (!step && tab.step() && card && setup.cards > 1) seen.add('a question from the second card');
      await passCalls();
    },
    /** Goes on as far as the next Confirm. */
    async regenerate(fault, card) {
      for (let press = 0, count = confirms.length; press < 3 && confirms.length === count; press++) {
        await run.next(fault, card);
        check(backend, tabs, seen);
      }
    },
    async revoke(fault, card) {
      if (tab.step() || !tab.click('revoke', card)) return;
      await passCalls();
      if (tab.step() === 'confirm') await run.next(fault);
      if (isInDoubt(tab) || tab.code() === 'unknown') seen.add('a revoke in doubt');
    },
    showOrHide(card = 0) {
      if (!tab.click('show-key', card)) return;
      expect(setup.readable, 'Show is offered').toBe(true);
      const code = tab.parts('current-key')[card % tab.parts('root').length];
      const owner = backend.owners.get(code.textContent);
      tab.pressedFor.set(code, owner && code.textContent);
      if (owner) expect(owner.id, 'whose key Show gives').toBe(backend.account.id);
      if (owner) seen.add('a readable key on the card');
    },
    async tryAgainAtOnce(fault) {
      await run.regenerate(fault);
      await run.regenerate(null);
      await pass(6000);
    },
    async closeOnDoubt(fault) {
      await run.regenerate(fault);
      await run.close();
    },
    wait: pass,
    release: () => backend.accounts.forEach((account) => account.release()),
    async close() {
      const wasUnknown = tab.code() === 'unknown';
      const lastSent = confirms.findLast(({ wasSent, account }) => wasSent && account === tab.account);
      tab.click('cancel');
      // A doubt ends when another tab sends a request.
      if (!wasUnknown || tab.route !== 'here' || lastSent.tab !== tab) return;
      await passCalls();
      if (!tab.step()) expect(isInDoubt(tab), 'the card says that the key may have changed').toBe(true);
    },
    checkAgain: () =>
      settleDoubt('Check Again', () => ((backend.isOffline = false), tab.click('check-again'))),
    goOnline: () =>
      settleDoubt('the network', () => ((backend.isOffline = false), fireEvent(window, new Event('online')))),
    async leaveOrReturn(route) {
      const [step, key] = [tab.step(), tab.shown()];
      const isLeaving = tab.route === 'here';
      const hadCardsQuestion = step === 'confirm' && isLeaving && !tab.hasOutlet;
      await tab.go(isLeaving ? route : 'here');
      if (hadCardsQuestion) expect(tab.step(), 'the question of a card that has gone').toBeUndefined();
      if (!key || !tab.hasOutlet || !tab.account.works(key)) return;
      await passCalls();
      expect(tab.shown(), 'the key stays in sight').toBe(key);
      if (isLeaving)
        seen.add(`a key whose route is ${route}`).add(`a key in the outlet, masked by ${setup.mask}`);
    },
    async leaveUnderKey(route) {
      if (!tab.shown()) await run.regenerate(null);
      await run.leaveOrReturn(route);
    },
    seeNextTab() {
      tab = tabs.find((one) => one !== tab) ?? tab;
      fireEvent(document, new Event('visibilitychange'));
    },
    /** The other tab is idle, and goes on naming the last person. */
    async signOutAndIn(isSomeoneElse) {
      const hadKeyOnCard = tabs.filter((one) => keysInPage(backend, one.element).length && !one.shown());
      act(tab.keyturn.clearApiKeys);
      for (const one of confirms) one.isDropped = true;
      // The page has forgotten which keys it replaced, so a sign-in here outlasts the delay of `current`.
      await passCalls();
      await pass(lagMs);
      expect(keysInPage(backend), 'keys in the page after a sign-out').toEqual([]);
      for (const one of hadKeyOnCard)
        seen.add(`a sign-out with a key on a card of ${one === tab ? 'this' : 'another'} tab`);
      if (!isSomeoneElse) return;
      backend.account = backend.otherAccount();
      await tab.go('here');
      const idle = tabs.find((one) => one !== tab && one.route === 'here');
      if (idle?.text('root').includes('signed out in another tab')) seen.add('a sign-out in another tab');
    },
    /** With no `clearApiKeys()`. Every tab's host learns of it. */
    async switchAccount() {
      backend.account = backend.otherAccount();
      for (const one of tabs) await one.go('here');
    },
    async swapCookieUnderQuestion() {
      const { account } = backend;
      if (!tab.step()) tab.click('trigger');
      await pass(SETTLED_MS + 1);
      // While `current` is late or a request is open, the kit cannot know whose key a question is about.
      const isQuiet = confirms.every(({ wasSent, endedAt }) => !wasSent || Date.now() > endedAt + SETTLED_MS);
      if (tab.step() !== 'confirm' || !isQuiet || tab.part('root')?.dataset.state !== 'ready') return;
      if (tab.account !== account || backend.isOffline) return;
      backend.account = backend.otherAccount();
      confirm();
      await passCalls();
      seen.add('another cookie');
      backend.account = account;
      fireEvent(document, new Event('visibilitychange'));
      await passCalls();
    },
    /** Each person comes back to each tab, and gets any key that reached the browser. */
    async finish() {
      run.release();
      await run.goOnline();
      for (let turn = 0; turn < 2; turn++) {
        await run.switchAccount();
        for (let round = 0; round < 3 && (!round || owedKeys(backend).length); round++) {
          await pass(6000);
          check(backend, tabs, seen);
          backend.isOffline = false;
          for (tab of tabs) void (tab.shown() ? acknowledge() : tab.click('cancel') || tab.click('retry'));
        }
      }
      expect(owedKeys(backend), 'keys that reached the browser and were never shown').toEqual([]);
    },
  };
  function checkAll() {
    check(backend, tabs, seen);
    checkOutput(backend, tabs, output, seen);
  }
  return { run, check: checkAll, tabs };
}

const PLAIN = { hasKey: true, mask: 'ours', lagMs: 0, delayMs: 0, cards: 1, hasOutlet: true };
/** The first runs. With them, any seed reaches every situation in the few runs that CI has time for. */
const TOURS = [
  ...Object.keys(MASKS).map((mask, index) => [
    { ...PLAIN, mask },
    [['leaveUnderKey', ROUTES[1 + (index % 3)]]],
  ]),
  [
    { ...PLAIN, cards: 2, hasSecondTab: true },
    [
      ...[['regenerate', 'hang', 1], ['release'], ['next']],
      ...[['tryAgainAtOnce', 'late_504'], ['next']],
      ...[['closeOnDoubt', 'offline_before'], ['checkAgain']],
      ...[['closeOnDoubt', 'offline_after'], ['goOnline'], ['close']],
      ...[['swapCookieUnderQuestion'], ['close']],
      ...[['regenerate', 'rate_limited'], ['close']],
      ['signOutAndIn', true],
    ],
  ],
  [
    { ...PLAIN, readable: true, hasSecondTab: true },
    [
      ...[['showOrHide'], ['regenerate', 'drop_after'], ['next']],
      ...[['revoke', 'outage'], ['checkAgain'], ['close']],
      ...[['revoke', 'drop_after'], ['regenerate', null], ['next']],
      ...[['showOrHide'], ['seeNextTab'], ['regenerate', 'drop_before'], ['close'], ['showOrHide']],
      ['signOutAndIn', true],
    ],
  ],
];

const SITUATIONS = [
  ...['reveal', 'pending', 'failed', 'key_lost', 'unknown', 'rate_limited', 'another cookie'],
  ...Object.keys(MASKS).map((mask) => `a key in the outlet, masked by ${mask}`),
  ...ROUTES.slice(1).map((route) => `a key whose route is ${route}`),
  'a question from the second card',
  'the hint of another tab’s key',
  'a sign-out in another tab',
  'a key that a late commit replaced',
  'a card whose key was never shown',
  'a doubt that Check Again settled',
  'a doubt that the network settled',
  ...['api_key_revoked', 'api_key_revocation_failed'],
  'a card whose key was revoked',
  'a revoke whose answer was lost',
  'a revoke in doubt',
  'a readable key on the card',
  'a readable key whose answer was lost',
  ...['this', 'another'].map((which) => `a sign-out with a key on a card of ${which} tab`),
  // The card writes nothing to web storage but a snooze, and no key here is old enough for one.
  ...['an event', 'a problem', 'a log', 'a query cache'].map((place) => `${place} beside a readable key`),
];

test(
  'random sequences over one key say only what is true of the backend',
  { timeout: 30_000 + RUNS * 3000 },
  async () => {
    const seen = new Set();
    allowUpdatesOutsideAct();
    seedKeys();
    const output = recordOutput();
    await fc.assert(
      fc.asyncProperty(setups, actions, async (setup, sequence) => {
        stubBrowser({ hasLocks: true });
        const system = createSystem(setup, seen, output);
        try {
          await playSequence(system, [['wait', 300], ...sequence, ['finish']]);
        } finally {
          await otherTab.resetKeyturn();
          for (const tab of system.tabs) tab.close();
        }
      }),
      { seed: SEED, numRuns: RUNS, examples: TOURS },
    );
    expect(
      SITUATIONS.filter((situation) => !seen.has(situation)),
      'situations that were never reached',
    ).toEqual([]);
  },
);
