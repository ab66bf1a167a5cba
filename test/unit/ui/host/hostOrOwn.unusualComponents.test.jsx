// Hosts' components that behave unlike ours.
import { act, fireEvent, render } from '@testing-library/react';
import { lazy, useLayoutEffect, useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { RegenerateKeyButton, SecuritySettings } from '../../../../src/index.js';
import { enter, mountKeys } from '../../support/service.jsx';
import { part, pass, press, pressEscape, step, world } from '../../support/world.js';

const quiet = (method) => vi.spyOn(console, method).mockImplementation(() => {});
const Plain = (props) => <button {...props} variant={undefined} busy={undefined} icon={undefined} />;
const Box = (props) => <section {...props} />;

test('a button that passes its click on a moment later still works', async () => {
  const errors = [];
  // As one that first awaits its analytics call, or is debounced.
  const Button = ({ onClick, ...props }) => (
    <Plain
      {...props}
      onClick={(event) =>
        Promise.resolve()
          .then(() => onClick(event))
          .catch((error) => errors.push(error.message))
      }
    />
  );
  render(<SecuritySettings {...world().options} components={{ Button }} />);
  await pass();
  await press('trigger');
  expect(errors).toEqual([]);
  expect(step()).toBe('confirm');
});

test('a button that calls preventDefault opens the lone button’s dialog, as it does the card’s', async () => {
  const Button = ({ onClick, ...props }) => (
    <Plain {...props} onClick={(event) => (event.preventDefault(), onClick(event))} />
  );
  render(<RegenerateKeyButton {...world().options} components={{ Button }} />);
  await pass();
  await press('trigger');
  expect(step()).toBe('confirm');
});

test('the lone button’s own onClick gets an event, as its type says, from a button that gives none', async () => {
  const onClick = vi.fn();
  const Button = ({ onClick, ...props }) => <Plain {...props} onClick={() => onClick()} />;
  render(<RegenerateKeyButton {...world().options} onClick={onClick} components={{ Button }} />);
  await pass();
  await press('trigger');
  expect(onClick.mock.calls[0][0]).toBeDefined();
});

test('a lazy panel that arrives keeps the grace period that was chosen', async () => {
  let arrive;
  const DialogPanel = lazy(() => new Promise((resolve) => (arrive = () => resolve({ default: Box }))));
  await mountKeys({ props: { components: { DialogPanel } }, graceHours: [0, 24] });
  await press('trigger');
  enter('grace', '24');
  await act(async () => arrive());
  await pass(500);
  expect(part('grace').value).toBe('24');
});

test('a paste field that drops spellCheck gets a warning', async () => {
  const warn = quiet('warn');
  const TextField = ({ label, error, inputProps }) => (
    <label>
      {label}
      <input {...inputProps} spellCheck={undefined} autoComplete={undefined} />
      {error}
    </label>
  );
  const w = world();
  w.memory.remove();
  render(<SecuritySettings {...w.options} components={{ TextField }} />);
  await pass();
  enter('key-input', 'abc');
  await pass(500);
  expect(warn.mock.calls.join()).toContain('drops spellCheck');
});

test('a right button with only an icon in it gets no warning', async () => {
  const warn = quiet('warn');
  render(
    <RegenerateKeyButton {...world().options} aria-label="Regenerate" components={{ Button: Plain }}>
      <svg />
    </RegenerateKeyButton>,
  );
  await pass();
  expect(warn.mock.calls).toEqual([]);
});

test('a right button gets no warning when it goes just before its check', async () => {
  const warn = quiet('warn');
  // As in a browser, a timer comes due after the commit and before React cleans up its effects.
  function NextPage() {
    useLayoutEffect(() => void vi.advanceTimersByTime(500), []);
    return <p data-keyturn="notice" />;
  }
  const { rerender } = render(<RegenerateKeyButton {...world().options} components={{ Button: Plain }} />);
  rerender(<NextPage />);
  await pass(500);
  expect(warn.mock.calls).toEqual([]);
});

function Select({ label, controlProps }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <div onKeyDown={({ key }) => key === 'Escape' && setOpen(false)}>
      <button {...controlProps} aria-expanded={isOpen} onClick={() => setOpen(true)}>
        {label}
      </button>
      {isOpen && <ul role="listbox" />}
    </div>
  );
}

test('a control with aria-expanded, as the manual asks, has its popup closed alone by Escape', async () => {
  await mountKeys({ props: { components: { Select } }, lifetimeDays: [30, null] });
  await press('create', 'lifetime');
  part('lifetime').focus();
  await pressEscape();
  expect(step()).toBe('confirm');
});

test('a host’s dialog that listens on the document hears only a cancelled Escape from a popup', async () => {
  const heard = [];
  const listen = (event) => heard.push(event.defaultPrevented);
  document.addEventListener('keydown', listen, true);
  onTestFinished(() => document.removeEventListener('keydown', listen, true));
  await mountKeys({ props: { components: { Select } }, lifetimeDays: [30, null] });
  await press('create', 'lifetime');
  part('lifetime').focus();
  fireEvent.pointerDown(part('dialog').querySelector('[data-keyturn=title]'));
  await pass(100);
  expect(heard).toEqual([true]);
  expect(part('lifetime').getAttribute('aria-expanded')).toBe('false');
});
