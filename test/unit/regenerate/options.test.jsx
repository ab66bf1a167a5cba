import { render } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import {
  ConfirmRegenerateDialog,
  KeyturnProvider,
  RegenerateKeyButton,
  RotationReminder,
  SecuritySettings,
} from '../../../src/index.js';
import ar from '../../../src/locales/ar.js';
import en from '../../../src/locales/en.js';
import { DAY, part, pass, press, world } from '../support/world.js';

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

test.each(['en_US', 'not a tag'])('the language tag %j, which Intl refuses, is no crash', (lang) => {
  render(<SecuritySettings {...world().options} locale={{ ...en, lang }} />);
  expect(part('age').textContent).toBe('Saved today or earlier');
});
