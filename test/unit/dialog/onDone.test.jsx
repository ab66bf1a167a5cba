import { act, render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { clearApiKeys, KeyturnProvider, RegenerateKeyButton } from '../../../src/index.js';
import { confirmAct, done, mountKeys } from '../support/service.jsx';
import { mountSingle } from '../support/singleKey.jsx';
import { crash, part, pass, press, step, world } from '../support/world.js';

test('it is called once for each new key, after Done, from a provider too', async () => {
  const onDone = vi.fn();
  render(
    <KeyturnProvider onDone={onDone}>
      <RegenerateKeyButton {...world().options} />
    </KeyturnProvider>,
  );
  for (const count of [0, 1]) {
    await press('trigger', 'confirm', 'acknowledge');
    expect(onDone).toHaveBeenCalledTimes(count);
    act(() => [part('done').click(), part('done').click()].at(0));
    await pass();
    expect(onDone).toHaveBeenCalledTimes(count + 1);
  }
  expect(onDone).toHaveBeenLastCalledWith();
});

test('it is called in the outlet, and its error goes to onProblem', async () => {
  const { go, problems } = await mountSingle({ hasOutlet: true, props: { onDone: crash } });
  await press('trigger', 'confirm');
  await go(null);
  await done();
  expect([step(), problems]).toEqual([undefined, [{ during: 'onDone', message: 'Host bug' }]]);
});

test('a list calls it for a new key, and not for a revoke, a failure or a sign-out', async () => {
  const onDone = vi.fn();
  const { service } = await mountKeys({ props: { onDone } });
  await confirmAct('revoke');
  service.failNext('forbidden');
  await confirmAct('create');
  await press('cancel');
  await confirmAct('create');
  act(clearApiKeys);
  expect(onDone).not.toHaveBeenCalled();
  await confirmAct('create');
  await done();
  expect(onDone).toHaveBeenCalledOnce();
});
