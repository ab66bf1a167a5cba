import { act, fireEvent, render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { maskKey } from '../../../../src/core/index.js';
import {
  ConfirmRegenerateDialog,
  KeyturnProvider,
  RegenerateKeyButton,
  RotationReminder,
  SecuritySettings,
} from '../../../../src/index.js';
import de from '../../../../src/locales/de.js';
import { createMockKeyService, createMockSingleKey } from '../../../../src/testing/index.js';
import { cardState, hint, mountSingle } from '../../support/singleKey.jsx';
import { click, code, DAY, part, pass, paste, press, shown, step, world } from '../../support/world.js';

const ago = (days) => new Date(Date.now() - days * DAY);
const PASTED = 'sk_live_0123456789abcdef0123';

test('two functions and a card: it asks, sends one request, shows the key once, and stores nothing', async () => {
  const current = { hint: 'sk_…aaaa', createdAt: ago(3).toISOString(), lastUsedAt: ago(1), mine: 7 };
  const regenerate = vi.fn(async () => 'sk_live_0123456789abcdefbbbb');
  render(<SecuritySettings service={{ id: 'ada', current: async () => current, regenerate }} />);
  await pass();
  expect(part('key-row').textContent).toBe('sk_…aaaa Created 3 days ago · Last used 1 day ago');

  await click('Regenerate API Key');
  screen.getByRole('alertdialog', { name: 'Regenerate API Key?' });
  expect(regenerate).not.toHaveBeenCalled();
  await click('Yes, Regenerate');
  expect(regenerate.mock.calls).toEqual([[current, { requestId: expect.stringMatching(/^\w{32}$/) }]]);
  expect(regenerate.mock.calls[0][0]).toBe(current);
  expect(shown()).toBe('sk_live_0123456789abcdefbbbb');

  await press('acknowledge', 'done');
  expect(hint()).toBe('sk_live_••••••••bbbb');
  expect(localStorage.length + sessionStorage.length).toBe(0);
});

test.each([
  ['RegenerateKeyButton', RegenerateKeyButton, {}, ['trigger'], 'manual'],
  ['ConfirmRegenerateDialog', ConfirmRegenerateDialog, { open: true }, [], 'manual'],
  ['RotationReminder', RotationReminder, {}, ['rotate-now'], 'reminder'],
])('%s takes a service too', async (_name, Component, props, presses, reason) => {
  const w = await mountSingle({ Component, props, key: { createdAt: ago(100) } });
  await press(...presses, 'confirm');
  expect(shown()).toBe(w.ada.keyOf());
  await press('acknowledge', 'done');
  expect(step()).toBeUndefined();
  expect(part('reminder')).toBeNull();
  expect(w.onRegenerated.mock.calls).toEqual([[w.ada.keyOf()]]);
  expect(w.events).toMatchObject([
    { event: 'api_key_regenerated', reason, key_hint: maskKey(w.ada.keyOf()) },
  ]);
  expect(document.querySelector('[service]')).toBeNull();
});

test('client and storage are unused, and a provider has no service to give', async () => {
  const { options, storage, syncline } = world();
  const load = vi.spyOn(storage, 'load');
  const service = createMockSingleKey();
  const page = (card) => (
    <KeyturnProvider {...options} service={service}>
      {card}
    </KeyturnProvider>
  );
  const { rerender } = render(page(<SecuritySettings service={service} />));
  await pass();
  await press('trigger', 'confirm', 'acknowledge', 'done');
  expect(load).not.toHaveBeenCalled();
  expect(syncline.requests).toEqual([]);
  rerender(page(<SecuritySettings />));
  await press('trigger', 'confirm');
  expect(shown()).toBe(syncline.keyOf());
});

describe('with no key yet', () => {
  test.each([SecuritySettings, RegenerateKeyButton])('nothing speaks of an old one', async (Component) => {
    const { ada } = await mountSingle({ Component, key: null });
    const texts = [document.body.textContent];
    await click('Create API Key');
    texts.push(document.body.textContent);
    await click('Create Key');
    texts.push(part('dialog').textContent);
    expect(shown()).toBe(ada.keyOf());
    expect(texts.join()).not.toMatch(/old|current key|regenerat|stop/i);
    await press('acknowledge', 'done');
    expect(part('trigger').textContent).toBe('Regenerate API Key');
  });

  test('a late current does not bring Create API Key back, which would kill the key unwarned', async () => {
    await mountSingle({ key: null, lagMs: 60_000 });
    await press('trigger', 'confirm', 'acknowledge', 'done');
    await pass(30_000);
    fireEvent(document, new Event('visibilitychange'));
    await pass();
    expect(part('trigger').textContent).toBe('Regenerate API Key');
  });

  test('a key that goes after current has shown it is gone', async () => {
    let isRevoked = false;
    const arrange = (ada, { current } = ada) => (ada.current = async () => (isRevoked ? null : current()));
    await mountSingle({ key: null, arrange });
    await press('trigger', 'confirm', 'acknowledge', 'done');
    isRevoked = true;
    fireEvent(document, new Event('visibilitychange'));
    await pass();
    expect(cardState()).toBe('empty');
  });

  test('adopt gives the paste form in place of Create', async () => {
    const { ada, onRegenerated } = await mountSingle({ key: null, methods: ['current', 'adopt'] });
    expect(part('trigger').getAttribute('aria-disabled')).toBe('true');
    await paste(`X-API-Key: ${PASTED}`);
    expect(ada.keyOf()).toBe(PASTED);
    expect(hint()).toBe(maskKey(PASTED));
    expect(onRegenerated.mock.calls).toEqual([[PASTED]]);
  });

  test('adopt gives a lone button the paste form, and nothing is sent', async () => {
    const w = await mountSingle({ Component: RegenerateKeyButton, key: null, methods: ['current', 'adopt'] });
    await press('trigger', 'confirm');
    expect(code()).toBe('no_key');
    await paste(PASTED);
    expect(step()).toBeUndefined();
    expect(w.sent()).toBe(0);
  });
});

test.each([
  ['error', (ada) => (ada.listing = 'fails'), 'Your key could not be loaded.'],
  ['signed_out', (ada) => (ada.signedIn = false), 'You are signed out.'],
])('a current that fails is %s, with Try Again', async (state, arrange, text) => {
  const { ada, oldKey } = await mountSingle({ arrange });
  expect(cardState()).toBe(state);
  expect(part('notice').textContent).toContain(text);
  Object.assign(ada, { listing: 'works', signedIn: true });
  await click('Try Again');
  expect(hint()).toBe(maskKey(oldKey));
});

test('with no current, the card has no row until it has made a key', async () => {
  const regenerate = vi.fn(async () => ({ apiKey: PASTED }));
  render(<SecuritySettings service={{ id: 'ada', regenerate }} />);
  await pass();
  expect(cardState()).toBe('ready');
  expect(part('key-row')).toBeNull();
  await press('trigger', 'confirm', 'acknowledge', 'done');
  expect(regenerate.mock.calls[0][0]).toBeNull();
  expect(hint()).toBe(maskKey(PASTED));
});

describe.each([
  ['a null service', () => null],
  ['an undefined service', () => undefined],
  ['no id', (ada) => ({ ...ada, id: undefined })],
])('with %s', (_name, loading) => {
  test('the components are loading and call nothing, until the host knows its user', async () => {
    const ada = createMockSingleKey();
    const page = (service) => (
      <>
        <SecuritySettings service={service} />
        <RegenerateKeyButton service={service}>Lone</RegenerateKeyButton>
        <ConfirmRegenerateDialog service={service} open />
      </>
    );
    const { rerender } = render(page(loading(ada)));
    await press('trigger');
    await click('Lone');
    expect(cardState()).toBe('loading');
    expect(step()).toBeUndefined();
    expect(ada.calls).toEqual([]);
    rerender(page(ada));
    await pass();
    expect(cardState()).toBe('ready');
    expect(step()).toBe('confirm');
  });

  test('a key on screen stays, and the card says nothing', async () => {
    const { ada, card, go } = await mountSingle();
    await press('trigger', 'confirm');
    await go(card({ service: loading(ada) }));
    expect(shown()).toBe(ada.keyOf());
    expect(hint()).toBeUndefined();
    await go(card());
    expect(shown()).toBe(ada.keyOf());
  });
});

test('the id 0 is an account', async () => {
  render(<SecuritySettings service={{ ...createMockSingleKey(), id: 0 }} />);
  await pass();
  expect(cardState()).toBe('ready');
});

test('on a server it is loading, and calls nothing', () => {
  const service = createMockSingleKey();
  expect(renderToString(<SecuritySettings service={service} />)).toContain('data-state="loading"');
  expect(service.calls).toEqual([]);
});

test('a service for a list is a TypeError that points to ApiKeys', () => {
  expect(() => renderToString(<SecuritySettings service={createMockKeyService()} />)).toThrow(
    new TypeError('This service has list() and no current(). For a list of keys, use ApiKeys.'),
  );
});

describe('a method that gives the wrong thing is named, with what it should give', () => {
  test.each([
    [{ data: {}, status: 200, headers: {} }, '{ data, status, headers }'],
    [undefined, 'undefined'],
    [[{ hint: 'a' }], 'an array'],
    ['sk_live_0123456789abcdef', 'string'],
  ])('current: %o', async (answer, found) => {
    const { problems } = await mountSingle({ arrange: (ada) => (ada.current = async () => answer) });
    expect(cardState()).toBe('error');
    expect(problems).toEqual([
      {
        during: 'current',
        message: expect.stringContaining(`current() gave ${found}.`),
      },
    ]);
  });

  test.each([Response.json({}), undefined, 'sk_live_••••3f9a', ''])('regenerate: %o', async (answer) => {
    const arrange = (ada) => (ada.regenerate = async () => (ada.replace(), answer));
    const { problems } = await mountSingle({ arrange });
    await press('trigger', 'confirm');
    expect(code()).toBe('key_lost');
    expect(problems).toEqual([
      { during: 'regenerate', message: expect.stringContaining('It should give the whole new key.') },
    ]);
  });

  test('a date that could mean two days is left out', async () => {
    const { problems } = await mountSingle({ key: { createdAt: '03/04/2025' } });
    expect(part('age')).toBeNull();
    expect(problems).toMatchObject([{ during: 'current', message: expect.stringContaining('createdAt') }]);
  });
});

test('the reminder goes by createdAt, and a snooze holds for that key alone', async () => {
  const { ada, card, go } = await mountSingle({ key: { createdAt: ago(100) } });
  await press('snooze');
  await go(null);
  await go(card());
  expect(part('reminder')).toBeNull();
  ada.replace({ createdAt: ago(95) });
  act(() => void document.dispatchEvent(new Event('visibilitychange')));
  await pass();
  expect(part('reminder')).not.toBeNull();
});

test('a card beside a button has the new key at once, in the host’s mask and language', async () => {
  const service = createMockSingleKey({ lagMs: 60_000 });
  const props = { service, locale: de, maskKey: (key) => `…${key.slice(-2)}` };
  render([<RegenerateKeyButton key={1} {...props} />, <SecuritySettings key={2} {...props} />]);
  await pass();
  await press('trigger', 'confirm');
  expect(part('key-row').textContent).toBe(`…${service.keyOf().slice(-2)} Erstellt heute`);
});
