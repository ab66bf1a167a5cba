import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { ALL_ACCOUNTS } from '../../../src/core/signals.js';
import { shared } from '../../../src/core/shared.js';
import { resetKeyturn } from '../../../src/testing/index.js';
import { skipOwnerStacks } from '../../support/ownerStacks.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
skipOwnerStacks();

/** One serves all accounts, and each of the others belongs to a component or an attempt. */
const signOutListeners = () =>
  [...shared('bus', () => ({ listeners: new Map() })).listeners.values()].filter(
    (topic) => topic === ALL_ACCOUNTS,
  );

beforeEach(() => {
  vi.useFakeTimers({ now: new Date('2030-06-15T12:00:00Z') });
  // Most tests provoke a problem. Those about the warning read it from this mock.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  // jsdom is slow to work out styles, and has none of ours. The browser tests check whatever depends on them.
  vi.stubGlobal('getComputedStyle', () => ({ getPropertyValue: () => '' }));
  vi.stubGlobal('fetch', () => Promise.reject(new Error('Unit tests have no network.')));
});

afterEach(async () => {
  cleanup();
  await resetKeyturn();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  vi.clearAllTimers();
  document.body.replaceChildren(); // An announcement is removed by one of those timers.
  localStorage.clear();
  sessionStorage.clear();
  expect(signOutListeners(), 'Listeners for a sign-out were left behind').toHaveLength(1);
});
