// Whether two descriptions are of the same key. A service describes a key by a hint, in a mask of its own choosing.
import { maskKey } from '../key.js';

/** A key that this page has seen. Its two ends are enough to recognise its hint, and too little to give it back. */
export interface KeyEnds {
  start: string;
  end: string;
  masked: string;
}

/** What is known of a key. It has `ends` if this page made it. */
export interface KeyDescription {
  hint?: string;
  createdAt?: Date;
  ends?: KeyEnds;
}

/** `differs` is weak, since a hint need not be made from the key. `other` is certain. */
export type Comparison = 'same' | 'unknown' | 'differs' | 'other';

/** Bullets, an ellipsis, spaces, asterisks, a run of x, a word in brackets, or repeated punctuation other than base64's padding. */
const MASK = /[([][a-z ]+[)\]]|[^!-~]+|\*+|x{3,}|([^a-z\d=])\1+/gi;
/** What all of a service's keys begin with, such as `sk_live_` or `sk-ant-api03-`. */
const PREFIX = /^([a-z]+\d{0,2}[_-])*$/;
/** Its last word is long, or has a digit or a capital. So it is part of a secret, and not of a prefix such as `sk_live`. */
const ENDS_IN_SECRET = /[^_-]{6}$|(?=[^_-]{3,}$)[^_-]*[\dA-Z][^_-]*$/;

const trimPunctuation = (text: string): string => text.replace(/^[^a-z\d]+|[^a-z\d]+$/gi, '');

/** The last characters of the key that `hint` shows. `isEnd`: a mask comes before them, and none after. */
function lastPieceOf(hint = ''): { piece: string; isEnd: boolean } {
  const parts = hint.replace(MASK, ' ').split(' ');
  const index = parts.map((part) => !!trimPunctuation(part)).lastIndexOf(true);
  const isEnd = index > 0 && index === parts.length - 1;
  const last = parts[index] ?? '';
  return { piece: !isEnd && PREFIX.test(last) ? '' : trimPunctuation(last), isEnd };
}

export const endsOf = (key: string): KeyEnds => ({
  start: key.slice(0, Math.min(20, Math.ceil(key.length / 2))),
  end: trimPunctuation(key).slice(-4),
  masked: maskKey(key),
});

/** For a caller that has the key itself, and so can recognise any part of it. */
export const wholeKey = (key: string): KeyEnds => ({ ...endsOf(key), start: key, end: trimPunctuation(key) });

/** All of a service's keys may end alike, as in `-us21`. A hint then tells them apart by its start. */
function hasOtherStart(hint: string, start: string): boolean {
  const [head = '', ...rest] = hint.replace(MASK, ' ').split(' ');
  const isOfKey = rest.length > 0 && !/\s/.test(hint) && /^(?=.*\d)\w{6,}$/.test(head) && !PREFIX.test(head);
  return isOfKey && !start.includes(head) && !head.startsWith(start);
}

/** Whether `hint` is of this key. A hint may give its start, its end, or both, with or without a mask. */
export function compareHint(hint: string | undefined, { start, end, masked }: KeyEnds): Comparison {
  const { piece, isEnd } = lastPieceOf(hint);
  if (!piece) return 'unknown';
  // One or two characters fit by chance.
  const fit = piece.length > 2 ? 'same' : 'unknown';
  if (end.endsWith(piece) || piece.endsWith(end)) return hasOtherStart(hint!, start) ? 'differs' : fit;
  // It is masked as we would mask this key, and ends differently.
  if (hint !== masked && hint?.slice(0, -4) === masked.slice(0, -4)) return 'other';
  if (isEnd) return 'differs';
  const fitsStart =
    piece.startsWith(start) || (piece.length > 3 ? start.includes(piece) : start.startsWith(piece));
  if (fitsStart) return ENDS_IN_SECRET.test(piece.slice(0, start.length)) ? fit : 'unknown';
  return piece.length > 2 ? 'differs' : 'unknown';
}

/** False for no hint, and for one that every key has. */
export const identifiesKey = (hint: string | undefined): boolean => !!lastPieceOf(hint).piece;

/** Equal for the same key. Empty if the service has said nothing that tells one key from another. */
export const identityOf = ({ hint, createdAt, ends }: KeyDescription): string =>
  ends ? '' : [identifiesKey(hint) ? hint : '', createdAt?.getTime()].join(' ').trim();

/** Whether `key`, as the service describes it, is `known`. */
export function compareKeys(known: KeyDescription, key: KeyDescription): Comparison {
  if (known.ends) return compareHint(key.hint, known.ends);
  const identities = [identityOf(known), identityOf(key)];
  if (identities.includes('')) return 'unknown';
  return identities[0] === identities[1] ? 'same' : 'other';
}

/** An older key cannot have replaced `other`, so it is someone else's. */
export const isOlder = (key: KeyDescription | null, other: KeyDescription | null, marginMs = 0): boolean =>
  !!key?.createdAt && !!other?.createdAt && +key.createdAt < +other.createdAt - marginMs;

/** The shortest keys in common use have this many characters. */
export const SHORTEST_KEY = 16;

/** A hint for the audit trail. A backend may have given the whole key as one. */
export function hintForEvent(hint: string | undefined): string | null {
  if (!hint) return null;
  return hint.length < SHORTEST_KEY || /[•…]|\*{3}|\.{3}/.test(hint) ? hint : maskKey(hint);
}
