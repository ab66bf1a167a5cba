// The model test of model.test.js drives the hook. This one draws the real dialog, under a host whose `open` lags.
import { act, fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { ConfirmRegenerateDialog, KeyturnOutlet } from '../../../src/index.js';
import { modelRuns } from '../support/modelRuns.js';
import { action, allowUpdatesOutsideAct, passQuickly as pass } from '../support/tabs.js';
import { after, part, shown, world } from '../support/world.js';
import { playSequence } from '../support/playSequence.js';

const RUNS = modelRuns({ short: 12, long: 150 });
const SEED = Number(process.env.MODEL_SEED ?? 28);

const hosts = fc.record({
  lagMs: fc.constantFrom(0, 1200, 1200, 3000),
  spinnerMs: fc.constantFrom(0, 400, 3000),
  isConditional: fc.boolean(),
  isLoadSlow: fc.boolean(),
});
const actions = fc.array(
  fc.oneof(
    action(6, 'next', fc.constantFrom(undefined, undefined, 'hang', 'slow', 'server_error', 'forbidden')),
    action(1, 'cancel'),
    action(1, 'answer'),
    action(1, 'spin', fc.constantFrom(400, 3000)),
    action(4, 'wait', fc.constantFrom(500, 1500, 11_000)),
  ),
  { minLength: 6, maxLength: 16, size: 'max' },
);

const steps = () =>
  [...document.querySelectorAll('[data-keyturn=dialog]')].map(({ dataset }) => dataset.step);

function createSystem({ lagMs, spinnerMs, isConditional, isLoadSlow }, seen) {
  const { options, syncline, storage, memory, oldKey, posts } = world({
    rateLimit: { max: 99, windowMs: 1 },
  });
  if (isLoadSlow) storage.load = after(200, memory.load);
  const acknowledged = new Set([oldKey]);
  const app = {};
  let confirmations = 0;
  // From the person's click on the host's button, or on Try Again, until they confirm.
  let hasAsked = false;

  function App() {
    const [open, setOpenNow] = useState(false);
    const [spinners, setSpinners] = useState(0);
    const setOpen = (next) => (lagMs ? setTimeout(setOpenNow, lagMs, next) : setOpenNow(next));
    function spin(ms) {
      if (!ms) return;
      setSpinners((count) => count + 1);
      setTimeout(setSpinners, ms, (count) => count - 1);
    }
    Object.assign(app, { open, spin });
    return (
      <>
        {!spinners && <button id="replace" onClick={() => setOpen(true)} />}
        {!spinners && (open || !isConditional) && (
          <ConfirmRegenerateDialog
            {...options}
            open={open}
            onOpenChange={setOpen}
            onRegenerated={() => spin(spinnerMs)}
          />
        )}
        <KeyturnOutlet />
      </>
    );
  }
  render(<App />);

  const click = (element) => element && fireEvent.click(element);
  let clickedAt = -Infinity;
  const run = {
    /** What a person who wants a new key presses next. */
    next(fault) {
      const [step] = steps();
      if (step === 'reveal') {
        acknowledged.add(shown());
        seen.add(document.getElementById('replace') ? 'Done' : 'Done under a spinner');
        for (const name of ['acknowledge', 'done']) click(part(name));
      } else if (step === 'confirm') {
        if (fault) syncline.failNext(fault);
        // A click that has not reached `open` yet still counts.
        hasAsked = Date.now() < clickedAt + lagMs;
        confirmations++;
        click(part('confirm'));
      } else if (step !== 'pending') {
        const button = step ? part('retry') : document.getElementById('replace');
        if (button) hasAsked = true;
        if (button && !step) clickedAt = Date.now();
        click(button ?? part('cancel'));
      }
    },
    cancel: () => click(part('cancel')),
    answer: syncline.release,
    spin: (ms) => void act(() => app.spin(ms)),
    async wait(ms) {
      for (let left = ms; left > 0; left -= 500) {
        await pass(500);
        check();
      }
    },
    async finish() {
      for (let round = 0; round < 2; round++) {
        syncline.release();
        await run.wait(13_000);
      }
      if (!acknowledged.has(syncline.keyOf())) expect(shown()).toBe(syncline.keyOf());
    },
  };

  function check() {
    expect(steps().length, 'dialogs on screen').toBeLessThanOrEqual(1);
    if (steps()[0] === 'confirm') expect(hasAsked, 'the person asked for this question').toBe(true);
    expect(posts()).toBeLessThanOrEqual(confirmations);
    seen.add(steps()[0] ?? (app.open ? 'held back' : 'closed'));
  }

  return { run, check };
}

test(
  'random sequences under a host that lags bring one dialog, and no question unasked',
  { timeout: 30_000 + RUNS * 1000 },
  async () => {
    const seen = new Set();
    allowUpdatesOutsideAct();
    await fc.assert(
      fc.asyncProperty(hosts, actions, async (host, sequence) => {
        const system = createSystem(host, seen);
        await playSequence(system, [['next'], ['wait', host.lagMs], ...sequence, ['finish']]);
      }),
      { seed: SEED, numRuns: RUNS },
    );
    const states = ['confirm', 'pending', 'reveal', 'error', 'held back', 'Done', 'Done under a spinner'];
    expect([...seen]).toEqual(expect.arrayContaining(states));
  },
);
