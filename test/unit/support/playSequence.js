import { cleanup } from '@testing-library/react';
import { vi } from 'vitest';
import { resetKeyturn } from '../../../src/testing/index.js';
import { pass } from './world.js';

/** One run of a model test: each step in turn, with the model's check after it. It leaves nothing for the next run. */
export async function playSequence({ run, check }, steps) {
  try {
    for (const [name, ...args] of steps) {
      await run[name](...args);
      await pass();
      check();
    }
  } finally {
    cleanup();
    await resetKeyturn();
    vi.clearAllTimers();
  }
}
