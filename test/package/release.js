// What the tests of several releases share.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { act } from '@testing-library/react';
import en from 'keyturn/locales/en';
import { faults, serviceFaults } from 'keyturn/testing';
import { expect } from 'vitest';
import { ROOT } from '../support/shell.js';
import { step } from '../unit/support/world.js';

/** Node imports a lazy dialog in real time. `meanwhile` is done on each turn until the question is there. */
export async function dialogArrives(meanwhile) {
  for (let turn = 0; step() !== 'confirm'; turn++) {
    expect(turn, 'turns without the question').toBeLessThan(1000);
    await meanwhile?.();
    await act(() => setTimeout(20));
  }
}

/** `names` is a release's names.ts. */
export function expectNamesOf(names) {
  const read = (file) => readFileSync(join(ROOT, 'dist', file), 'utf8');
  for (const token of names.tokens)
    expect(read('styles.css')).toMatch(new RegExp(`var\\(\\s*--keyturn-${token}[,)]`));
  for (const preset of ['crisp', 'midnight', 'paper', 'shadcn', 'terminal', 'tonal'])
    expect(read(`presets/${preset}.css`)).toContain('--keyturn-');
  expect(Object.keys(faults)).toEqual(expect.arrayContaining(names.faults));
  expect(Object.keys(serviceFaults)).toEqual(expect.arrayContaining(names.serviceFaults));
  expect(Object.keys(en.messages)).toEqual(expect.arrayContaining(Object.keys(names.messages)));
}
