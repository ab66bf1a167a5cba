import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, vi } from 'vitest';
import { forgetAttempts } from './world.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
// React's development build takes a stack trace for each element, and Vitest makes each 100 frames long.
Error.stackTraceLimit = 6;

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
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  vi.clearAllTimers();
  localStorage.clear();
  sessionStorage.clear();
});
