import { expect, fireEvent, userEvent, waitFor } from 'storybook/test';
import type { Part } from '../src/index.js';
import { isFramed } from './framed.js';

/** Found by part, not by name, so that the stories play in every language. */
export const find = (part: Part, state = ''): Promise<HTMLElement> =>
  waitFor(
    () => {
      // A framed story cannot take focus.
      const wanted = isFramed ? state.replace(':focus', '') : state;
      const element = document.querySelector<HTMLElement>(`[data-keyturn="${part}"]${wanted}`);
      if (!element) throw new Error(`No part "${part}"${state} is on the page.`);
      return element;
    },
    { timeout: 5000 },
  );

export const press = async (part: Part): Promise<void> => userEvent.click(await find(part));

export const fill = async (part: Part, value: string): Promise<unknown> =>
  fireEvent.change(await find(part), { target: { value } });

export const sees = async (part: Part, state?: string): Promise<void> =>
  expect(await find(part, state)).toBeVisible();

/** Ten seconds pass in one. For a story's `beforeEach`. */
export function hurry(): () => void {
  const wait = window.setTimeout.bind(window);
  return replace(window, 'setTimeout', (run: () => void, ms: number, ...rest: []) =>
    wait(run, ms === 10_000 ? 1000 : ms, ...rest),
  );
}

/** Replaces a property for one story. Returns the way back, as `beforeEach` expects. */
export function replace(target: object, name: string, value: unknown): () => void {
  const original = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, { configurable: true, value });
  return () =>
    void (original ? Object.defineProperty(target, name, original) : Reflect.deleteProperty(target, name));
}
