import { render, screen } from '@testing-library/react';
import { createRef, lazy, memo, StrictMode, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import {
  KeyturnProvider,
  RegenerateKeyButton,
  RotationReminder,
  SecuritySettings,
} from '../../../../src/index.js';
import { confirmAct, enter, mountKeys } from '../../support/service.jsx';
import {
  crash,
  DAY,
  never,
  part,
  pass,
  paste,
  press,
  pressEscape,
  refuse,
  shown,
  step,
  world,
} from '../../support/world.js';

const Box = ({ tone, icon, children, ...props }) => (
  <section {...props} data-host={tone ?? ''}>
    {icon}
    {children}
  </section>
);
const Field = ({ label, description, error, inputProps }) => (
  <label>
    {label}
    <input {...inputProps} data-host="" />
    <i>{description}</i>
    <b>{error}</b>
  </label>
);
const HOSTS = {
  Button: ({ variant, busy, icon, children, ...props }) => (
    <button {...props} data-host={variant} data-busy={busy}>
      {icon}
      {children}
    </button>
  ),
  TextField: Field,
  Checkbox: Field,
  Select: ({ label, options, value, onValueChange, controlProps }) => (
    <label>
      {label}
      <select
        {...controlProps}
        data-host=""
        value={value}
        onChange={({ target }) => onValueChange(target.value)}
      >
        {options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </label>
  ),
  Notice: Box,
  Badge: Box,
  Card: Box,
  DialogPanel: Box,
  Icon: ({ name, ...props }) => <i {...props} data-host={name} />,
};

const quiet = (method) => vi.spyOn(console, method).mockImplementation(() => {});
const hostOf = (name) => part(name).dataset.host;

async function mount(components, { Component = SecuritySettings, arrange, fault, ...props } = {}) {
  const w = world({ fault });
  const problems = [];
  arrange?.(w);
  const page = () => (
    <StrictMode>
      <Component
        {...w.options}
        onProblem={(problem) => problems.push(problem)}
        components={typeof components === 'function' ? components() : components}
        {...props}
      />
    </StrictMode>
  );
  const { rerender } = render(page());
  await pass();
  return { ...w, problems, drawAgain: () => rerender(page()) };
}

describe('a host’s components', () => {
  test('draw every control, with its part and classNames and none of our classes, and no warning', async () => {
    const warn = quiet('warn');
    const props = { components: HOSTS, classNames: { create: 'mine' } };
    const keys = [{ name: 'CI', createdAt: new Date(Date.now() - 100 * DAY) }];
    const { service } = await mountKeys({ props, keys, lifetimeDays: [30, null], graceHours: [0, 1] });
    const ourClasses = () => [...document.querySelectorAll('[data-host]:is([class*=keyturn],[style])')];
    expect(['root', 'create', 'reload', 'key-badge'].map(hostOf)).toEqual([
      '',
      'primary',
      'quiet',
      'warning',
    ]);
    expect(part('create').className).toBe('mine');
    await press('create', 'confirm');
    expect(['panel', 'name-input', 'lifetime', 'confirm'].map(hostOf)).toEqual(['', '', '', 'primary']);
    expect(document.querySelector('b').textContent).toEqual(expect.stringMatching(/^Give the key a name/));
    expect(document.activeElement).toEqual(part('name-input'));
    expect([...part('lifetime').options].map(({ value }) => value)).not.toContain('');
    expect(ourClasses()).toEqual([]);
    enter('name-input', 'Deploy');
    enter('lifetime', part('lifetime').options[1].value);
    await press('confirm');
    expect(service.all().find(({ name }) => name === 'Deploy').expiresAt).toBeFalsy();
    await press('acknowledge', 'done', 'revoke');
    expect(hostOf('confirm')).toBe('danger');
    expect(hostOf('cancel')).toBe('secondary');
    expect(ourClasses()).toEqual([]);
    await pass(200);
    expect(warn).not.toHaveBeenCalled();
  });

  test('our own buttons carry the variant, so that CSS can tell Create from Revoke', async () => {
    await mountKeys({ props: { unstyled: true } });
    await press('create');
    expect(part('confirm').dataset.variant).toBe('primary');
    expect([...part('dialog').children].map(({ dataset }) => dataset.keyturn)).toContain('actions');
    await press('cancel', 'revoke');
    expect(part('confirm').dataset.variant).toBe('danger');
  });

  test('are merged with the provider’s, and reach the lone button with its ref', async () => {
    const ref = createRef();
    render(
      <KeyturnProvider components={{ Button: HOSTS.Button }}>
        <RegenerateKeyButton {...world().options} ref={ref} components={{ DialogPanel: Box }} />
      </KeyturnProvider>,
    );
    await press('trigger');
    expect(hostOf('trigger')).toBe('secondary');
    expect(hostOf('panel')).toBe('');
    expect(ref.current).toEqual(part('trigger'));
    expect(part('trigger').hasAttribute('components')).toBe(false);
  });

  test('are told of a running request, and cannot send a second', async () => {
    const { posts } = await mount(HOSTS, { fault: 'hang' });
    await press('trigger', 'confirm', 'confirm', 'cancel');
    expect(part('confirm').dataset.busy).toBe('true');
    expect(step()).toBe('pending');
    expect(posts()).toBe(1);
  });

  test('written inline keep their element, focus and state', async () => {
    const inline = () => ({
      Button: (props) => HOSTS.Button(props),
      DialogPanel: (props) => <Box {...props} title={useState('Mine')[0]} />,
    });
    const { drawAgain } = await mount(inline);
    await press('trigger', 'confirm', 'acknowledge');
    const copy = part('copy');
    drawAgain();
    expect(part('copy') === copy).toBe(true);
    expect(document.activeElement === copy).toBe(true);
    expect(part('acknowledge').checked).toBe(true);
  });

  test('a pasted key is in no attribute and no replay, and a mistake is announced', async () => {
    const { syncline, memory } = await mount(HOSTS, { arrange: ({ memory }) => memory.remove() });
    await paste('');
    await pass(400);
    expect(part('key-form').querySelector('[aria-live]').textContent).toBe(
      document.querySelector('b').textContent,
    );
    expect(part('key-input').className).toBe('');
    expect(part('key-form').className).toEqual(expect.stringContaining('rr-block'));
    enter('key-input', syncline.keyOf());
    expect(document.body.innerHTML).not.toContain(syncline.keyOf());
    await press('key-submit');
    expect(await memory.load()).toBe(syncline.keyOf());
  });

  test('a select that gives null, or a value that we did not offer, changes nothing', async () => {
    const Select = ({ label, value, onValueChange, controlProps }) => (
      <button {...controlProps} value={value} onClick={() => [null, '7'].forEach(onValueChange)}>
        {label}
      </button>
    );
    await mountKeys({ props: { components: { Select } }, lifetimeDays: [30, null] });
    await press('create', 'lifetime');
    expect(part('lifetime').value).toBe('30');
  });
});

describe('one that throws', () => {
  test.each(Object.keys(HOSTS).filter((name) => !/TextField|Select|Badge/.test(name)))(
    '%s: ours is drawn, the key stays, and the developer hears',
    async (name) => {
      quiet('error');
      let isBroken = false;
      const Broken = (props) => (isBroken ? crash() : HOSTS[name](props));
      const w = await mount(
        { ...HOSTS, [name]: Broken },
        { fault: 'hang', arrange: (w) => (w.storage.save = refuse) },
      );
      await press('trigger', 'confirm');
      isBroken = true;
      w.syncline.release();
      await pass();
      w.drawAgain();
      expect(shown()).toBe(w.syncline.keyOf());
      expect(w.problems).toContainEqual({ during: 'components', message: 'Host bug' });
      expect(hostOf(name === 'Button' ? 'acknowledge' : 'done')).toBeDefined();
      await press('acknowledge', 'done');
      expect(step()).toBeUndefined();
      expect(w.posts()).toBe(1);
    },
  );

  test.each([
    ['Button', SecuritySettings, 'trigger'],
    ['Notice', SecuritySettings, 'rotate-now'],
    ['Notice', RotationReminder, 'rotate-now'],
  ])('%s, as it unmounts, takes no key with it', async (name, Component, opener) => {
    quiet('error');
    let isBroken = false;
    function Leaving(props) {
      useEffect(() => () => void (isBroken && crash()), []);
      return HOSTS[name](props);
    }
    const w = await mount({ [name]: Leaving }, { Component, maxAgeDays: 1 });
    vi.setSystemTime(Date.now() + 2 * DAY);
    await pass(60_000); // The reminder reads the clock each minute.
    await press(opener);
    isBroken = true;
    await press('confirm');
    await pass(1000);
    expect(shown()).toEqual(w.syncline.keyOf());
    expect(w.problems[0].during).toBe('components');
  });

  test('or suspends, does not hide the key', async () => {
    const w = await mount({ Checkbox: lazy(never), Button: memo(HOSTS.Button) });
    await press('trigger', 'confirm');
    expect(screen.getByRole('textbox').textContent).toBe(w.syncline.keyOf());
    await press('acknowledge', 'done');
    expect(step()).toBeUndefined();
  });
});

describe('one that drops what it was given', () => {
  function Closing(props) {
    const [isOpen, setOpen] = useState(true);
    useEffect(() => void setTimeout(setOpen, 50, false), []);
    return isOpen && <Box {...props} />;
  }
  test.each([
    ['no children', (props) => <div {...props} children={null} />],
    ['a modal of its own', (props) => createPortal(<Box {...props} />, document.body)],
    ['a state that closes it', Closing],
  ])('a panel with %s is left out', async (_name, DialogPanel) => {
    quiet('warn');
    const w = await mount({ DialogPanel });
    await press('trigger', 'confirm');
    await pass(100);
    expect(part('dialog').textContent).toContain(w.syncline.keyOf());
    expect(w.problems[0].message).toMatch(/^DialogPanel must draw its children/);
  });

  test('a button with no disabled, no type and no event closes nothing early, and submits no form', async () => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    const Button = (props) => (
      <button
        data-keyturn={props['data-keyturn']}
        onClick={(event) => props.onClick(step() ? undefined : event)}
      >
        {props.children}
      </button>
    );
    const Component = (props) => (
      <form onSubmit={onSubmit}>
        <SecuritySettings {...props} />
      </form>
    );
    const w = await mount({ Button }, { Component });
    await press('trigger', 'confirm', 'done');
    await pressEscape();
    expect(shown()).toEqual(w.syncline.keyOf());
    expect(onSubmit.mock.calls).toEqual([]);
    expect(document.activeElement).toEqual(part('dialog'));
  });

  test.each([
    ['Button', 'data-keyturn', ({ children }) => <button>{children}</button>],
    ['Badge', 'data-keyturn', ({ children }) => <b>{children}</b>],
  ])('%s without %s gets one warning that names it', async (name, dropped, Component) => {
    const warn = quiet('warn');
    const keys = ['CI', 'Laptop'].map((name) => ({ name, isDisabled: true }));
    await mountKeys({ keys, props: { components: { [name]: Component } } });
    await pass(200);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`components.${name} drops ${dropped}.`)]]);
  });

  test('there is no warning in production', async () => {
    const warn = quiet('warn');
    vi.stubEnv('NODE_ENV', 'production');
    await mountKeys({ props: { components: { Badge: () => null, Notice: () => null } } });
    await confirmAct('revoke');
    vi.unstubAllEnvs();
    expect(warn).not.toHaveBeenCalled();
  });
});
