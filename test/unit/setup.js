import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, vi } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

beforeEach(() => {
  vi.useFakeTimers({ now: new Date('2030-06-15T12:00:00Z') });
  vi.stubGlobal('fetch', () => Promise.reject(new Error('Unit tests have no network.')));
});

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.clearAllTimers();
  localStorage.clear();
  sessionStorage.clear();
});
