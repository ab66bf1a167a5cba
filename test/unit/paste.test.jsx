import { render } from '@testing-library/react';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cleanPastedKey } from '../../src/core/paste.js';
import { SecuritySettings } from '../../src/index.js';
import { code, never, part, pass, paste, press, refuse, step, world } from './world.js';

const KEY = 'sk_user_4b7e19D0-3a6f';

test.each([
  `  ${KEY}\r\n`,
  `"${KEY}"`,
  `“${KEY}”`,
  `\`${KEY}\``,
  `Bearer ${KEY}`,
  `Authorization: bearer ${KEY}`,
  `X-API-Key:${KEY}`,
  `-H "X-API-Key: ${KEY}" \\`,
  `API key: ${KEY}`,
  `SYNCLINE_API_KEY=${KEY}`,
  `export KEY='${KEY}';`,
  `const apiKey = "${KEY}";`,
  `{ "api_key": "${KEY}" }`,
  `{"success":true,"api_key":"${KEY}","message":"Done"}`,
  `curl -X POST -H 'X-API-Key: ${KEY}' https://example.com`,
  `KEY=${KEY} # production`,
  `**${KEY}**`,
  `export HEADER="Authorization: Bearer '${KEY}'";`,
  `(${KEY})`,
  `\ufeffsk_user_\u200b4b7e\u00ad19D0-3a6f\u200e\u00a0`,
  'ｓｋ＿ｕｓｅｒ＿４ｂ７ｅ１９Ｄ０－３ａ６ｆ',
])('%j is the key', (text) => expect(cleanPastedKey(text)).toEqual({ apiKey: KEY }));

test('a key in any usual alphabet comes through whole', () => {
  const key = fc.stringMatching(/^[A-Za-z0-9_+/.-]{12,60}={0,2}$/);
  const wrapped = fc.constantFrom('%', ' % ', '"%"', 'Bearer %', 'NAME=%');
  fc.assert(
    fc.property(key, wrapped, (apiKey, form) => {
      expect(cleanPastedKey(form.replace('%', apiKey))).toEqual({ apiKey });
    }),
    { seed: 1, numRuns: 500 },
  );
});

describe('the card with no key', () => {
  async function mount(change) {
    const w = world();
    w.storage.remove();
    change?.(w);
    const view = render(<SecuritySettings {...w.options} />);
    await pass();
    return { ...w, ...view };
  }

  test('verifies, then saves, and tells the host', async () => {
    const { oldKey, storage, onRegenerated } = await mount();
    expect(part('trigger').getAttribute('aria-disabled')).toBe('true');
    await paste(`Bearer ${oldKey}`);
    expect([storage.load(), onRegenerated.mock.calls, part('key-input')]).toEqual([oldKey, [[oldKey]], null]);
    expect(document.activeElement).toBe(part('trigger'));
  });

  test.each([
    [' ', /empty/],
    ['my key is secret', /not a key/],
    ['sk_user_••••••••c25e', /not a key/],
    ['ключ', /not a key/],
    ['undefined', /not a key/],
    ['SYNCLINE_API_KEY=', /not a key/],
    ['https://example.com/settings', /not a key/],
    ['{"a":1,"b":2}', /not a key/],
    ['<b>key</b>', /not a key/],
    ['k'.repeat(4097), /over 4,096 characters/],
  ])('refuses text number %# without asking the service', async (text, message) => {
    const { storage, syncline } = await mount();
    await paste(text);
    expect(part('key-problem').textContent).toMatch(message);
    expect([storage.load(), syncline.requests, part('key-input').value]).toEqual([null, [], text]);
  });

  test.each([
    [(w) => w.syncline.issue(), /does not accept/],
    [(w) => (w.syncline.down = true), /could not check/],
    [(w) => (w.client.verify = never), /could not check/],
    [(w) => (w.storage.save = refuse), /could not save/],
  ])('saves nothing after %s', async (change, message) => {
    const { oldKey, storage, onRegenerated } = await mount(change);
    await paste(oldKey);
    await pass(10_000);
    expect(part('key-problem').textContent).toMatch(message);
    expect([storage.load(), onRegenerated.mock.calls]).toEqual([null, []]);
    expect(document.body.innerHTML).not.toContain(oldKey);
  });

  test('saves nothing once the person has left', async () => {
    let answer;
    const { oldKey, storage, unmount } = await mount(
      (w) => (w.client.verify = () => new Promise((resolve) => (answer = resolve))),
    );
    await paste(oldKey);
    unmount();
    answer(true);
    await pass();
    expect(storage.load()).toBeNull();
  });

  test('takes a key unchecked where the client has no check', async () => {
    const { storage } = await mount((w) => delete w.client.verify);
    await paste('sk_live_abc');
    expect(storage.load()).toBe('sk_live_abc');
  });
});

test('after a lost key the dialog takes a pasted one, and the card works again', async () => {
  const { options, syncline, storage } = world({ fault: 'drop_after' });
  render(<SecuritySettings {...options} />);
  await press('trigger', 'confirm');
  expect([code(), document.querySelectorAll('[data-keyturn=key-input]').length]).toEqual(['key_lost', 1]);
  await paste(syncline.keyOf());
  expect([step(), storage.load(), part('root').dataset.state]).toEqual([
    undefined,
    syncline.keyOf(),
    'ready',
  ]);
});
