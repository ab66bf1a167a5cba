import { act } from '@testing-library/react';
import { vi } from 'vitest';
import { heldCode } from '../../src/regenerate/dialogModule.js';

/** A dialog that arrives, or fails to, when the test says so. */
export function slowSource(code = heldCode) {
  const open = [];
  const source = { load: vi.fn(() => new Promise((resolve, reject) => open.push({ resolve, reject }))) };
  const end = (settle) => act(async () => open.splice(0).forEach(settle));
  return {
    source,
    arrive: () => end(({ resolve }) => resolve(code)),
    fail: () => end(({ reject }) => reject(new Error('Offline'))),
  };
}
