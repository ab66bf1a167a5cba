import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, vi } from 'vitest';
import { forgetAttempts } from './world.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

beforeEach(() => {
  vi.useFakeTimers({ now: new Date('2030-06-15T12:00:00Z') });
  // Most tests provoke a problem. Those about the warning read it from this mock.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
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
