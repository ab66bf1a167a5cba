import { render } from '@testing-library/react';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPaste } from '../../../src/core/pastedText.js';
import { createSynclineClient, SecuritySettings } from '../../../src/index.js';
import { code, never, part, pass, paste, press, refuse, step, world } from '../support/world.js';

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
])('%j is the key', (text) => {
  const { candidates, certain } = readPaste(text);
  expect(candidates[0]).toEqual(KEY);
  expect(certain).toEqual(KEY);
});

test('a key in any usual alphabet comes through whole', () => {
  const key = fc.stringMatching(/^[A-Za-z0-9_+/.-]{12,60}={0,2}$/).filter((key) => !key.includes('...'));
  const wrapped = fc.constantFrom('%', ' % ', '"%"', 'Bearer %', 'NAME=%');
  fc.assert(
    fc.property(key, wrapped, (apiKey, form) => {
      expect(readPaste(form.replace('%', apiKey)).candidates).toContain(apiKey);
    }),
    { seed: 1, numRuns: 500 },
  );
});

describe('the card with no key', () => {
  async function mount(change) {
    const w = world();
    w.storage.remove();
    change?.(w);
    const view = render(<SecuritySettings {...w.options} checkOnMount={false} />);
    await pass();
    return { ...w, ...view };
  }

  test('verifies, then saves, and tells the host', async () => {
    const { oldKey, storage, onRegenerated } = await mount();
    expect(part('trigger').getAttribute('aria-disabled')).toBe('true');
    await paste(`Bearer ${oldKey}`);
    expect(storage.load()).toEqual(oldKey);
    expect(onRegenerated.mock.calls).toEqual([[oldKey]]);
    expect(part('key-input')).toBeNull();
    expect(document.activeElement).toBe(part('trigger'));
  });

  test.each([
    [' ', /empty/],
    ['my key is secret', /not a key/],
    ['sk_user_••••••••c25e', /not a key/],
    ['sk_live_****aaaa', /masked key/],
    ['sk_live_abcd********', /masked key/],
    ['**sk_live_abc...xyz**', /masked key/],
    ['Your key is sk_live_abc…xyz, keep it safe', /masked key/],
    ['Call me on 555 0100 after 6', /not a key/],
    ['someone1234567@example.com wrote this', /not a key/],
    ['HOST=db1 PASSWORD=correct1horse2battery3', /not a key/],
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
    expect(storage.load()).toBeNull();
    expect(syncline.requests).toEqual([]);
    expect(part('key-input').value).toEqual(text);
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
    expect(storage.load()).toBeNull();
    expect(onRegenerated.mock.calls).toEqual([]);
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

  const OLD = 'sk_user_0123456789abcdef0123456789abcdef';

  test.each([
    [`Your new API key is: ${OLD}`, 1],
    [`Hello! Here it is, ${OLD}. Keep it safe.`, 1],
    [`${OLD}.`, 1],
    [`"${OLD}".`, 1],
    [`${OLD.slice(0, 25)} ${OLD.slice(25)}`, 2],
    [`> ${OLD.slice(0, 37)} > ${OLD.slice(37)}`, 2],
    [`Your new API key is: ${OLD.slice(0, 12)} ${OLD.slice(12)} Keep it safe.`, 1],
  ])('finds the key in %j with %i checks', async (text, checks) => {
    const { storage, syncline } = await mount((w) => w.syncline.issue('user', OLD));
    await paste(text);
    expect(storage.load()).toEqual(OLD);
    expect(syncline.requests.length).toEqual(checks);
  });

  test.each(['abcDEF123=4F9A01BC', 'abcDEF=4F9A01BC', '4F9A01BC.', '4F9A01BC);'])(
    'takes %j whole when that is the key',
    async (key) => {
      const { storage } = await mount((w) => w.syncline.issue('user', key));
      await paste(key);
      expect(storage.load()).toBe(key);
    },
  );

  test.each([
    ['abcDEF123=4F9A01BC', 'abcDEF123=4F9A01BC'],
    ['"abcDEF=4F9A01BC"', 'abcDEF=4F9A01BC'],
    [`NAME=${OLD}`, OLD],
    [`Your new API key is: ${OLD}`, OLD],
    ['abcDEF=4F9A01BC', null],
    [`${OLD}.`, null],
    [`${OLD.slice(0, 25)} ${OLD.slice(25)}`, null],
    ['sk_live_****aaaa', null],
    ['sk_live_abcd********', null],
    ['sk_live_abc...xyz', null],
    ['sk_live_xxxxxxxxxxxxabcd', null],
  ])('with no check, %j saves %j: never a guess or a mask', async (text, saved) => {
    const { storage } = await mount((w) => delete w.client.verify);
    await paste(text);
    expect(storage.load()).toEqual(saved);
    expect(!!part('key-problem')?.textContent).toEqual(!saved);
  });

  test('checks a platform key', async () => {
    const { storage } = await mount(
      (w) => (w.options.client = createSynclineClient({ scope: 'platform', fetch: w.syncline.fetch })),
    );
    await paste('hello');
    expect(storage.load()).toBeNull();
    expect(part('key-problem').dataset.state).toBe('pasteRefused');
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
  expect(code()).toBe('key_lost');
  expect(document.querySelectorAll('[data-keyturn=key-input]').length).toBe(1);
  await paste(syncline.keyOf());
  expect(step()).toBeUndefined();
  expect(storage.load()).toEqual(syncline.keyOf());
  expect(part('root').dataset.state).toBe('ready');
});
