import { expect, onTestFinished, test, vi } from 'vitest';
import { KeyturnOutlet } from '../../../../src/index.js';
import { confirmAct, done, mountKeys, TWO_CALLS } from '../../support/service.jsx';
import { part, press, shown } from '../../support/world.js';

const ID = 'the pair’s other half';
const extrasOf = ({ apiKey }) => [
  { label: 'Key ID', value: ID },
  { label: '.env', value: `KEY=${apiKey}` },
];

function stubClipboard() {
  const writeText = vi.fn(async () => {});
  Object.defineProperty(navigator, 'clipboard', { configurable: true, value: { writeText } });
  onTestFinished(() => delete navigator.clipboard);
  return writeText;
}

test('each stands above the key, guarded as it is, and is gone after Done', async () => {
  await mountKeys({ extrasOf });
  await confirmAct('create');
  const codes = [...part('dialog').querySelectorAll('code.rr-block[translate=no]')];
  expect(codes.map(({ textContent }) => textContent)).toEqual([ID, `KEY=${shown()}`, shown()]);
  await done();
  expect(document.body.textContent).not.toContain(ID);
});

test('copying one does not unlock Done, and takes back "Copied"', async () => {
  const writeText = stubClipboard();
  await mountKeys({ extrasOf });
  await confirmAct('create');
  await press('copy-extra');
  expect(writeText.mock.calls).toEqual([[ID]]);
  expect(part('done').disabled).toBe(true);
  await press('copy', 'copy-extra');
  expect(part('copy').dataset.state).toBe('idle');
  expect(part('status').dataset.tone).toBe('neutral');
  expect(part('status').textContent).toMatch(/^Key ID is on your clipboard/);
});

test('they go with the key to the outlet, and into no report', async () => {
  const arrange = (service) => (service.revoke = () => Promise.reject(new Error(`Failed near ${ID}`)));
  const { go, events, problems } = await mountKeys({
    ...TWO_CALLS,
    extrasOf,
    arrange,
    beside: <KeyturnOutlet />,
  });
  await confirmAct('trigger');
  await go(null);
  expect(part('extra-value').textContent).toBe(ID);
  expect(problems[0].message).toMatch(/^Failed near/);
  expect(JSON.stringify([events, problems])).not.toContain(ID);
});

test.each([['text'], [{ id: 'x' }], [[null, { label: 'A', value: {} }]]])(
  'faulty extras, %j, still leave the key',
  async (extras) => {
    const { service, problems } = await mountKeys({ extrasOf: () => extras });
    await confirmAct('create');
    expect(service.works(shown())).toBe(true);
    expect(part('extra')).toBeNull();
    expect(problems[0].message).toMatch(/^Each of extras/);
  },
);
