import { fireEvent, render, screen } from '@testing-library/react';
import { createRef, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { maskKey } from '../../../src/core/index.js';
import {
  ConfirmRegenerateDialog,
  KeyturnProvider,
  memoryKeyStorage,
  RegenerateKeyButton,
  RotationReminder,
  SecuritySettings,
} from '../../../src/index.js';
import ar from '../../../src/locales/ar.js';
import en from '../../../src/locales/en.js';
import {
  after,
  code,
  crash,
  DAY,
  never,
  part,
  pass,
  press,
  pressEscape,
  refuse,
  step,
  world,
} from '../support/world.js';

test('with no provider and no props: confirm, one request, reveal, done, and again', async () => {
  const { syncline, oldKey, posts } = world();
  vi.stubGlobal('fetch', syncline.fetch);
  localStorage.setItem('syncline_user_api_key', oldKey);
  render(<SecuritySettings />, { wrapper: StrictMode });
  expect(part('current-key').textContent).toBe(maskKey(oldKey));

  for (const round of [1, 2]) {
    fireEvent.click(screen.getByRole('button', { name: 'Regenerate API Key' }));
    screen.getByRole('alertdialog', { name: 'Regenerate API Key?', description: /cannot be undone/ });
    expect(posts()).toBe(round - 1);
    fireEvent.click(screen.getByRole('button', { name: 'Yes, Regenerate' }));
    await pass();
    const newKey = syncline.keyOf();
    expect(part('new-key').textContent).toEqual(newKey);
    expect(localStorage.getItem('syncline_user_api_key')).toEqual(newKey);
    await press('done');
    expect(step()).toBe('reveal');
    fireEvent.click(screen.getByRole('checkbox', { name: 'I have saved it' }));
    await press('done');
    expect(step()).toBeUndefined();
    expect(posts()).toEqual(round);
    expect(part('current-key').textContent).toEqual(maskKey(newKey));
    expect(document.documentElement.outerHTML).not.toContain(newKey);
  }
  expect(syncline.requests.filter(({ method }) => method === 'GET')).toHaveLength(1);
});

test('Cancel and Escape send nothing', async () => {
  const { options, posts } = world();
  render(<SecuritySettings {...options} />);
  await press('trigger', 'cancel');
  expect(step()).toBeUndefined();
  await press('trigger');
  await pressEscape();
  expect(step()).toBeUndefined();
  expect(posts()).toBe(0);
});

test('server HTML holds no key, even when storage has one', () => {
  const { options, oldKey } = world();
  const html = renderToString(<SecuritySettings {...options} maskKey={(key) => key} />);
  expect(html).toContain('Loading your key');
  expect(html).not.toContain(oldKey);
});

test('a memory storage built inline still shows the new key', async () => {
  const { client, oldKey, syncline } = world();
  const Host = () => <SecuritySettings client={client} storage={memoryKeyStorage(oldKey)} />;
  const { rerender } = render(<Host />);
  await press('trigger', 'confirm');
  rerender(<Host />);
  await pass();
  expect(part('new-key').textContent).toBe(syncline.keyOf());
  await press('acknowledge', 'done');
});

describe('the check on mount', () => {
  test('finds a dead key, keeps it stored, and offers the paste form', async () => {
    const { options, syncline, storage, oldKey } = world();
    syncline.issue();
    render(<SecuritySettings {...options} />);
    await pass();
    expect(part('notice').textContent).toEqual(en.messages.deadKey);
    expect(storage.load()).toEqual(oldKey);
    expect(part('key-input').type).toBe('text');
  });

  test.each([[refuse], [never]])('as %s cannot tell, so the key is not called dead', async (verify) => {
    const { options, client } = world();
    client.verify = verify;
    render(<SecuritySettings {...options} />);
    await pass(20_000);
    expect(part('root').dataset.state).toBe('ready');
  });

  test('can be switched off', async () => {
    const { options, syncline } = world();
    render(<SecuritySettings {...options} checkOnMount={false} />);
    await pass();
    expect(syncline.requests).toEqual([]);
  });

  test.each([[refuse], [never], [after(500, () => false)]])(
    'as %s says nothing of a newer key',
    async (verify) => {
      const { options, client } = world();
      client.verify = verify;
      render(<SecuritySettings {...options} />);
      await press('trigger', 'confirm', 'acknowledge', 'done');
      await pass(20_000);
      expect(part('root').dataset.state).toBe('ready');
    },
  );
});

describe.each([
  ['root', (props) => <SecuritySettings {...props} />, 'trigger'],
  ['trigger', (props) => <RegenerateKeyButton {...props} />, 'trigger'],
  ['reminder', (props) => <RotationReminder {...props} />, 'rotate-now'],
  ['dialog', (props) => <ConfirmRegenerateDialog open {...props} />],
])('the component whose outermost part is %s', (outer, Component, opener) => {
  async function reveal(props, provided) {
    const w = world();
    vi.advanceTimersByTime(91 * DAY);
    render(
      <KeyturnProvider {...w.options} {...provided}>
        <Component {...props} />
      </KeyturnProvider>,
    );
    await pass();
    const classes = part(outer).className;
    await press(...(opener ? [opener] : []), 'confirm');
    return { ...w, classes };
  }

  test('runs the flow on the provider’s options, with its classes', async () => {
    const { classes, onRegenerated, syncline, events } = await reveal(
      { className: 'mine', classNames: { done: 'near' }, audit: { page: 'x' }, storage: undefined },
      { classNames: { copy: 'far' }, audit: { user_id: 1 } },
    );
    expect(classes).toBe(`keyturn-${outer} mine`);
    expect(part('done').className).toBe('keyturn-done near');
    expect(part('copy').className).toBe('keyturn-copy far');
    expect(onRegenerated.mock.calls).toEqual([[syncline.keyOf()]]);
    expect(events).toMatchObject([
      { user_id: 1, page: 'x', reason: outer === 'reminder' ? 'reminder' : 'manual' },
    ]);
  });

  test('unstyled has no default class, and keeps the marks against replay and translation', async () => {
    await reveal({ unstyled: true });
    expect(document.querySelector('[class*=keyturn-]')).toBeNull();
    expect(
      part('new-key').matches(
        '.rr-block.ph-no-capture.fs-exclude[data-sentry-block][data-dd-privacy=hidden][data-clarity-mask][data-private][data-hj-suppress][translate=no]',
      ),
    ).toBe(true);
  });

  test('takes a locale, single strings and a container', async () => {
    const container = document.body.appendChild(document.createElement('section'));
    await reveal({ messages: { done: '<b>Finish</b>' }, container }, { locale: ar });
    expect(part('dialog').lang).toBe('ar');
    expect(part('dialog').dir).toBe('rtl');
    expect(part('new-key').dir).toBe('ltr');
    expect(part('done').textContent).toBe('<b>Finish</b>');
    expect(part('copy').textContent).toEqual(ar.messages.copy);
    expect(container.contains(part('dialog'))).toBe(true);
  });
});

test('a nearer baseUrl wins over an inherited client', async () => {
  const { options, syncline } = world();
  const fetch = vi.fn(syncline.fetch);
  vi.stubGlobal('fetch', fetch);
  render(
    <KeyturnProvider {...options}>
      <SecuritySettings baseUrl="/near" />
    </KeyturnProvider>,
  );
  await pass();
  expect(fetch.mock.calls[0][0]).toMatch(/^\/near\/v1\/user\/info\?/);
});

test('the button takes button props, a ref and children, and no option reaches the DOM', async () => {
  const ref = createRef();
  const onClick = vi.fn().mockImplementationOnce((event) => event.preventDefault());
  render(
    <RegenerateKeyButton {...world().options} baseUrl="/x" id="roll" ref={ref} onClick={onClick}>
      Roll
    </RegenerateKeyButton>,
  );
  expect(ref.current).toBe(screen.getByRole('button', { name: 'Roll' }));
  expect(ref.current.getAttributeNames().sort()).toEqual([
    'aria-haspopup',
    'class',
    'data-keyturn',
    'data-variant',
    'id',
    'type',
  ]);
  await press('trigger');
  expect(step()).toBeUndefined();
  await press('trigger');
  expect(step()).toBe('confirm');
});

test('open={false} closes an error, and the next opening asks afresh', async () => {
  const { options } = world({ fault: 'forbidden' });
  const { rerender } = render(<ConfirmRegenerateDialog {...options} open />);
  await press('confirm');
  expect(code()).toBe('forbidden');
  rerender(<ConfirmRegenerateDialog {...options} open={false} />);
  expect(step()).toBeUndefined();
  rerender(<ConfirmRegenerateDialog {...options} open />);
  await pass();
  expect(step()).toBe('confirm');
});

test('maskKey is the host’s to choose, and falls back when it throws', () => {
  const { options, oldKey } = world();
  const { rerender } = render(<SecuritySettings {...options} maskKey={(key) => key.slice(0, 12)} />);
  expect(part('current-key').textContent).toBe(oldKey.slice(0, 12));
  rerender(<SecuritySettings {...options} maskKey={crash} />);
  expect(part('current-key').textContent).toBe(maskKey(oldKey));
});

test('every language has every string, with the same placeholders', () => {
  const locales = Object.values(
    import.meta.glob('../../../src/locales/*.ts', { eager: true, import: 'default' }),
  );
  const shape = ({ messages }) =>
    Object.entries(messages)
      .map(([name, text]) => [name, text.match(/\{\w*\}/g)])
      .sort();
  expect(locales.map(({ lang }) => lang)).toEqual(['ar', 'de', 'en', 'es', 'fr', 'ja', 'pt-BR', 'zh-CN']);
  for (const locale of locales) expect(shape(locale)).toEqual(shape(en));
});

test.each([
  ['en', /rotat|replac/i],
  ['de', /ersetz/i],
  ['es', /reemplaz|cambiar(la)?\b/i],
  ['fr', /remplac/i],
  ['ja', /交換|置き換/],
  ['pt-BR', /troc|substitu/i],
  ['zh-CN', /更换|替换/],
  ['ar', /ست.?بد/],
])('%s has one word for regenerating', async (lang, otherWord) => {
  // The badge on an old key names its state, and no act.
  const messages = {
    ...(await import(`../../../src/locales/${lang}.ts`)).default.messages,
    markReplaced: '',
  };
  expect(Object.values(messages).filter((text) => otherWord.test(text))).toEqual([]);
});

test.each(['en_US', 'not a tag'])('the language tag %j, which Intl refuses, is no crash', (lang) => {
  render(<SecuritySettings {...world().options} locale={{ ...en, lang }} />);
  expect(part('age').textContent).toBe('First seen here today');
});
