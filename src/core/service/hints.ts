import { maskKey } from '../key.js';

/** Enough of a key's two ends to recognise its hint, and too little to give the key back. */
export interface KeyEnds {
  start: string;
  end: string;
  masked: string;
}

/** `differs` is weak, since a hint need not be made from the key. `otherKey` is certain. */
type HintMatch = 'matches' | 'unknown' | 'differs' | 'otherKey';

const MASK = /[^\w+/=-]+|x{4,}/i;

export const endsOf = (key: string): KeyEnds => ({
  start: key.slice(0, Math.min(20, Math.ceil(key.length / 2))),
  end: key.slice(-4),
  masked: maskKey(key),
});

/** The last run of a key's characters in `hint`: `3f9a` in `sk_••••3f9a`, and `sk_2f3a` in `sk_2f3a…`. */
export const lastPieceOf = (hint = ''): string => hint.split(MASK).filter(Boolean).at(-1) ?? '';

/** Whether `text` goes beyond a prefix that all keys share, such as `sk_live_` or `sk-proj`. */
const isDistinctive = (text: string): boolean => /[^_-]{6}$|(?=[^_-]{3,}$)[^_-]*[\dA-Z][^_-]*$/.test(text);

/** Whether `hint` is of this key. A hint may give its start, its end, or both, with or without dots. */
export function compareHint(hint: string | undefined, { start, end, masked }: KeyEnds): HintMatch {
  const pieces = hint?.split(MASK) ?? [''];
  const [first = '', last = ''] = [pieces[0], pieces.at(-1)];
  const hasSameStart = start.startsWith(first) || first.startsWith(start);
  if (last.length >= 4 && last.endsWith(end)) return 'matches';
  // It is masked as we would mask this key, and ends differently.
  if (hint && hint !== masked && hint.slice(0, -4) === masked.slice(0, -4)) return 'otherKey';
  if (pieces.length > 1 && last.length >= 4) return 'differs';
  if (!hasSameStart) return first.length >= 4 ? 'differs' : 'unknown';
  return isDistinctive(first.slice(0, start.length)) ? 'matches' : 'unknown';
}

/** The shortest keys in common use have this many characters. */
const SHORTEST_KEY = 16;

/** A hint for the audit trail. A backend may have given the whole key as one. */
export function hintForEvent(hint: string | undefined): string | null {
  if (!hint) return null;
  return hint.length < SHORTEST_KEY || /[•…]|\*{3}|\.{3}/.test(hint) ? hint : maskKey(hint);
}
