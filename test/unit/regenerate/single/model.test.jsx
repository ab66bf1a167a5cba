// Draws the real card over one key, and holds each sentence on screen against the backend.
import { act, fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maskKey } from '../../../../src/core/index.js';
import { clearApiKeys, KeyturnOutlet, SecuritySettings } from '../../../../src/index.js';
import { createMockSession, createMockSingleKey } from '../../../../src/testing/index.js';
import { action, allowUpdatesOutsideAct, passQuickly as pass, seedKeys } from '../../support/tabs.js';
import { code, part, shown, step } from '../../support/world.js';
import { playSequence } from '../../support/playSequence.js';

const RUNS = Number(process.env.MODEL_RUNS ?? 120);
const SEED = Number(process.env.MODEL_SEED ?? 29);
/** By then the second check has run, and `current` has caught up. */
const SETTLED_MS = 9000;

const FAULTS = [
  'drop_before',
  'drop_after',
  'resend_refused',
  'resent',
  'rate_limited',
  'outage',
  'hang',
  'hang',
];
const backends = fc.record({
  hasKey: fc.boolean(),
  lagMs: fc.constantFrom(0, 0, 3000),
  delayMs: fc.constantFrom(0, 100),
});
const actions = fc.array(
  fc.oneof(
    action(12, 'next', fc.constantFrom(null, null, null, ...FAULTS)),
    action(3, 'wait', fc.constantFrom(300, 3000, 6000, 11_000)),
    action(2, 'release'),
    action(1, 'close'),
    action(1, 'leaveOrReturn'),
    action(1, 'seeTab'),
    action(1, 'signOutAndIn'),
    action(1, 'switchAccount'),
    action(1, 'swapCookieUnderQuestion'),
  ),
  { minLength: 6, maxLength: 24, size: 'max' },
);

function createSystem({ hasKey, lagMs, delayMs }, seen) {
  const ada = createMockSingleKey({ id: 'ada', key: hasKey ? {} : null, lagMs, delayMs });
  const bob = createMockSingleKey({ id: 'bob', lagMs, delayMs });
  const firstKeys = new Map([ada, bob].map((mock) => [mock, mock.keyOf()]));
  const session = createMockSession(ada);
  let [account, isOnPage, nextFault] = [ada, true, null];
  /** One for each press of Confirm. */
  const confirms = [];
  const lastConfirm = () => confirms.findLast((confirm) => confirm.account === account);

  for (const mock of [ada, bob]) {
    const { regenerate } = mock;
    mock.regenerate = async (...args) => {
      const confirm = confirms.findLast((one) => one.account === mock && !one.wasSent);
      expect(confirm, 'a request has a confirmation of its own, for that account').toBeDefined();
      confirm.wasSent = true;
      if (nextFault) mock.failNext(nextFault);
      try {
        const answer = await regenerate(...args);
        confirm.newKey = answer.apiKey;
        return answer;
      } finally {
        confirm.endedAt = Date.now();
      }
    };
  }
  const problems = [];
  const page = () => [
    isOnPage && (
      <SecuritySettings
        key={1}
        service={session.service(account.id)}
        onProblem={({ message }) => problems.push(message)}
      />
    ),
    <KeyturnOutlet key={2} />,
  ];
  const { rerender } = render(page());
  const click = (name) => part(name) && fireEvent.click(part(name));

  /** Time enough for the calls of one attempt, each of which waits for the last. */
  async function passCalls() {
    for (let call = 0; call < (delayMs ? 4 : 1); call++) await pass(delayMs);
  }

  function confirm() {
    confirms.push({ account, oldKey: account.keyOf() });
    click('confirm');
  }

  const run = {
    async next(fault) {
      if (step() === 'confirm') {
        nextFault = fault;
        confirm();
      } else if (step() === 'reveal') {
        const wasShown = confirms.find(({ newKey }) => newKey === shown());
        wasShown.isAcknowledged = true;
        for (const name of ['acknowledge', 'done']) click(name);
      } else if (step() === 'error') click(part('retry') && code() !== 'rate_limited' ? 'retry' : 'cancel');
      else if (!step()) click(part('retry') ? 'retry' : 'trigger');
      await passCalls();
    },
    wait: pass,
    release: () => [ada, bob].forEach((mock) => mock.release()),
    close: () => click('cancel'),
    leaveOrReturn: () => ((isOnPage = !isOnPage), rerender(page())),
    seeTab: () => fireEvent(document, new Event('visibilitychange')),
    async signOutAndIn() {
      act(clearApiKeys);
      for (const one of confirms) one.isDropped = true;
      // The page has forgotten which keys it replaced, so a sign-in here outlasts the delay of `current`.
      await passCalls();
      await pass(lagMs);
    },
    switchAccount() {
      session.account = account = account === ada ? bob : ada;
      isOnPage = true;
      rerender(page());
    },
    async swapCookieUnderQuestion() {
      // While `current` is late or a request is open, the kit cannot know whose key a question is about.
      const isQuiet = confirms.every(({ wasSent, endedAt }) => !wasSent || Date.now() > endedAt + SETTLED_MS);
      if (step() !== 'confirm' || !isQuiet || !isOnPage || part('root').dataset.state === 'loading') return;
      session.account = account === ada ? bob : ada;
      const wasCreate = part('confirm').textContent === 'Create Key';
      if (!wasCreate || session.account.keyOf()) {
        confirm();
        await passCalls();
        expect(confirms.at(-1).wasSent, 'a request under another cookie').toBeUndefined();
        seen.add('another cookie');
      }
      session.account = account;
      run.seeTab();
      await passCalls();
    },
    /** Each person comes back, and gets any key that reached the browser. */
    async finish() {
      run.release();
      for (let turn = 0; turn < 2; turn++) {
        run.switchAccount();
        for (let round = 0; round < 3; round++) {
          await pass(6000);
          check();
          if (step() === 'reveal') await run.next();
          else run.close();
        }
      }
      const lost = confirms.filter(
        ({ newKey, isAcknowledged, isDropped }) => newKey && !isAcknowledged && !isDropped,
      );
      expect(lost, 'keys that reached the browser and were never shown').toEqual([]);
    },
  };

  function check() {
    expect(problems.join()).not.toContain('confirmation of its own');
    seen.add(code() ?? step());
    const text = part('dialog')?.textContent ?? '';
    if (shown()) {
      const made = confirms.find(({ newKey }) => newKey === shown());
      expect(made.account.id, 'whose key is shown').toBe(account.id);
      expect(made.isDropped, 'a key after a sign-out').toBeUndefined();
      if (/old key no longer works/.test(text)) expect(account.works(made.oldKey)).toBe(false);
      expect(account.works(shown()), 'the key on screen works').toBe(true);
    }
    const last = lastConfirm();
    const hasChanged = last && last.oldKey !== account.keyOf();
    // Under a late `current`, the lost key may be that of the request before.
    const isKeyLost =
      confirms.some((one) => one.account === account && one.oldKey !== account.keyOf()) &&
      !confirms.some(({ newKey }) => newKey === account.keyOf());
    if (/old key has stopped|A key was made/.test(text)) expect(isKeyLost, text).toBe(true);
    if (/nothing was sent|nothing was done here/i.test(text)) expect(last.wasSent, text).toBeUndefined();
    const isSettled = !lagMs || Date.now() > last?.endedAt + SETTLED_MS;
    if (/nothing (was|had) changed/i.test(text) && isSettled) expect(hasChanged, text).toBe(false);

    const hint = part('current-key')?.textContent;
    const other = account === ada ? bob : ada;
    if (hint && other.keyOf()) expect(hint, 'the other person’s hint').not.toBe(maskKey(other.keyOf()));
    for (const { account: owner, oldKey, newKey, isAcknowledged, isDropped } of confirms) {
      if (owner !== account || !isAcknowledged || isDropped) continue;
      // The page cannot recognise a key whose answer was lost.
      if (oldKey && (oldKey === firstKeys.get(owner) || confirms.some((one) => one.newKey === oldKey)))
        expect(hint, `the key that ${maskKey(newKey)} replaced`).not.toBe(maskKey(oldKey));
      expect(part('trigger')?.textContent).not.toBe('Create API Key');
    }
  }
  return { run, check };
}

test(
  'random sequences over one key say only what is true of the backend',
  { timeout: RUNS * 1000 },
  async () => {
    const seen = new Set();
    allowUpdatesOutsideAct();
    seedKeys();
    await fc.assert(
      fc.asyncProperty(backends, actions, async (backend, sequence) => {
        const system = createSystem(backend, seen);
        await playSequence(system, [['wait', 300], ...sequence, ['finish']]);
      }),
      { seed: SEED, numRuns: RUNS },
    );
    const states = ['reveal', 'pending', 'failed', 'key_lost', 'unknown', 'rate_limited', 'another cookie'];
    expect([...seen]).toEqual(expect.arrayContaining(states));
  },
);
