import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { vi } from 'vitest';
import { KeyturnOutlet, SecuritySettings } from '../../../src/index.js';
import { createMockSession, createMockSingleKey } from '../../../src/testing/index.js';
import { part, pass } from './world.js';

export const cardState = () => part('root').dataset.state;
export const hint = () => part('current-key')?.textContent;

/** A component over Ada's one key. Its service is built anew on every render, and calls whoever has the cookie. */
export async function mountSingle({
  Component = SecuritySettings,
  fault,
  arrange,
  props,
  hasOutlet,
  ...options
} = {}) {
  const ada = createMockSingleKey({ id: 'ada', ...options });
  const bob = createMockSingleKey({ id: 'bob' });
  const oldKey = ada.keyOf();
  if (fault) ada.failNext(fault);
  arrange?.(ada);
  const session = createMockSession(ada);
  const [events, problems, onRegenerated] = [[], [], vi.fn()];
  const card = (own) => (
    <Component
      service={session.service('ada')}
      onEvent={(event) => events.push(event)}
      onProblem={(problem) => problems.push(problem)}
      onRegenerated={onRegenerated}
      {...props}
      {...own}
    />
  );
  const page = (route) => (
    <StrictMode>
      {route}
      {hasOutlet && <KeyturnOutlet />}
    </StrictMode>
  );
  const { rerender } = render(page(card()));
  await pass();
  return {
    ...{ ada, bob, oldKey, session, events, problems, onRegenerated, card },
    /** Gives what is on screen straight after the render, before any later effect. */
    show: (route) => (rerender(page(route)), document.body.textContent),
    go: (route) => (rerender(page(route)), pass()),
    answer: () => (ada.release(), pass()),
    sent: () => [...ada.calls, ...bob.calls].filter((call) => call === 'regenerate').length,
  };
}
