import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { ALL_ACCOUNTS } from '../../../src/core/signals.js';
import { shared } from '../../../src/core/shared.js';
import { skipOwnerStacks } from '../../support/ownerStacks.js';
import { forgetAttempts } from './world.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
skipOwnerStacks();

/**
 * A page meets a few accounts. The tests meet thousands, and each sign-out would have to tell them all.
 * Gives the number of other listeners for a sign-out that are left.
 */
function forgetAccounts() {
  const accounts = shared('accounts.2', () => new Map());
  const { listeners } = shared('bus', () => ({ listeners: new Map() }));
  const ofSignOut = [...listeners.keys()].filter((listener) => listeners.get(listener) === ALL_ACCOUNTS);
  const leaked = ofSignOut.length - accounts.size; // Each account has one.
  accounts.clear();
  for (const listener of ofSignOut) listeners.delete(listener);
  return leaked;
}

beforeEach(() => {
  vi.useFakeTimers({ now: new Date('2030-06-15T12:00:00Z') });
  // Most tests provoke a problem. Those about the warning read it from this mock.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  // jsdom is slow to work out styles, and has none of ours. The browser tests check whatever depends on them.
  vi.stubGlobal('getComputedStyle', () => ({ getPropertyValue: () => '' }));
  vi.stubGlobal('fetch', () => Promise.reject(new Error('Unit tests have no network.')));
});

afterEach(() => {
  cleanup();
  forgetAttempts();
  const leakedListeners = forgetAccounts();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  vi.clearAllTimers();
  localStorage.clear();
  sessionStorage.clear();
  expect(leakedListeners, 'Listeners for a sign-out were left behind').toBe(0);
});
