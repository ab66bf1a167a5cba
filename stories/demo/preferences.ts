// The choices that concern only this browser. They last through a reload, and from view to view.
import { useSyncExternalStore } from 'react';
import { callSafely } from '../../src/core/async.js';

const ENTRY = 'keyturn-demo:preferences';
const isDark = matchMedia('(prefers-color-scheme: dark)').matches;
const defaults = { component: 'SecuritySettings', lang: 'en', preset: 'default', css: '', isDark };
type Preferences = typeof defaults;

// If storage is blocked, a choice lasts until a reload.
const read = (): Partial<Preferences> => JSON.parse(localStorage.getItem(ENTRY) ?? '{}');
let preferences: Preferences = { ...defaults, ...(await callSafely(read)) };

function subscribe(listener: () => void): () => void {
  addEventListener(ENTRY, listener);
  return () => removeEventListener(ENTRY, listener);
}

export function prefer(change: Partial<Preferences>): void {
  preferences = { ...preferences, ...change };
  dispatchEvent(new Event(ENTRY));
  void callSafely(() => localStorage.setItem(ENTRY, JSON.stringify({ ...read(), ...change })));
}

export const usePreferences = (): Preferences => useSyncExternalStore(subscribe, () => preferences);
