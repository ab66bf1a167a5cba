import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transition } from '../../../src/core/machine.js';

const stored = fc.constantFrom('old', 'new', 'other', 'none', 'unknown');
const outcome = fc.record({ code: fc.constantFrom('busy', 'unauthorized', 'rate_limited') });
const of = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
const events = fc.array(
  fc.oneof(
    ...'ready ready unclear closed checkAsked saveAsked slowed superseded signedOut'
      .split(' ')
      .map((type) => of(type)),
    fc.constant({ type: 'keyArrived', newKey: 'new', save: 'saving', oldKeyStatus: 'stopped' }),
    of('refused', { outcome, stored }),
    of('rateLimited', { outcome }),
    of('checked', { found: fc.constantFrom('unchanged', 'changed', 'unknown'), stored }),
    of('saved', { isSaved: fc.boolean() }),
    of('slotRead', { stored }),
  ),
  { maxLength: 30, size: 'max' },
);

test('in any order of events: one request at most, and only a person or a check ends an unsaved key', () => {
  const reached = new Set();
  fc.assert(
    fc.property(events, (sequence) => {
      let [state, sent] = [{ name: 'preparing', rechecks: true }, 0];
      for (const event of sequence) {
        // Frozen, so that a transition that is not pure throws.
        const [next, ...effects] = transition(Object.freeze(state), Object.freeze(event));
        sent += effects.filter((effect) => effect === 'send').length;
        if (['saving', 'failed'].includes(state.save) && !next.newKey) {
          expect(['closed', 'signedOut', 'checked']).toContain(event.type);
        }
        if (state.name === 'dropped') expect(next.name).toBe('dropped');
        if (next.newKey) expect(next.name).toBe('shown');
        reached.add((state = next).name);
      }
      expect(sent).toBeLessThanOrEqual(1);
    }),
    { seed: 9, numRuns: 3000 },
  );
  expect(reached.size).toBe(8);
});
