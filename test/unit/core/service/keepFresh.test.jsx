import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { maskKey } from '../../../../src/core/index.js';
import { ApiKeys, httpKeyService, SecuritySettings } from '../../../../src/index.js';
import { createKeyHandler } from '../../../../src/server/index.js';
import { cardState, confirmAct, done, settle } from '../../support/service.jsx';
import { mountSingle } from '../../support/singleKey.jsx';
import { crash, part, pass, world } from '../../support/world.js';

test.each([SecuritySettings, ApiKeys])(
  'the error of a server that could not store the key clears once it has (%#)',
  async (Component) => {
    const { options, storage, syncline } = world();
    let note = null;
    storage.loadNote = () => note;
    storage.saveNoteIf = (expected, next) => note === expected && !!(note = next);
    const handler = createKeyHandler(() => options);
    const fetch = (url, { method, headers, body }) => handler(new Request(url, { method, headers, body }));
    render(
      <Component service={httpKeyService('http://host/key', { id: 'ada', fetch })} onProblem={() => {}} />,
    );
    await settle();
    const { save } = storage;
    storage.save = crash;
    await confirmAct('trigger');
    await pass(5000);
    await done();
    await pass(15_000);
    expect(cardState()).toBe('error');
    storage.save = save;
    await pass(60_000);
    expect(cardState()).toBe('ready');
    expect(part('root').textContent).toContain(maskKey(syncline.keyOf()));
  },
);

test.each([
  [503, 8],
  [500, 1],
])('a read that goes on giving %i is made %i times', async (status, times) => {
  let reads = 0;
  await mountSingle({
    arrange: (ada) => (ada.current = async () => (reads++, new Response(null, { status }))),
  });
  await pass(3_600_000);
  expect(reads).toBe(times);
});

test('another failure among the 503s does not end the retries', async () => {
  const statuses = [503, 502, 503];
  const current = async () =>
    statuses.length ? new Response(null, { status: statuses.shift() }) : { hint: 'a' };
  await mountSingle({ arrange: (ada) => (ada.current = current) });
  await pass(20_000);
  expect(cardState()).toBe('ready');
});
