import type { OnError } from '../async.js';
import type { IssuedKey } from './types.js';

/** The extras that can be shown. A faulty one must not keep the key, or the others, from the screen. */
export function readExtras(extras: unknown, onError: OnError): IssuedKey['extras'] {
  if (extras == null) return undefined;
  const given = [extras].flat() as NonNullable<IssuedKey['extras']>;
  const usable = given.filter(
    (extra) => ['string', 'number'].includes(typeof extra?.value) && extra.value !== '',
  );
  if (usable.length < given.length) onError('Each of extras must be { label, value }, with text in both.');
  return usable.map(({ label, value }) => ({ label: String(label ?? ''), value: String(value) }));
}

/** Shorter than this, an extra is a region or the like. Masking it would garble any word that contains it. */
const SHORTEST_SECRET = 12;

/** The values to mask in events and reports, the longest first. */
export const secretsIn = (extras: IssuedKey['extras'] = []): string[] =>
  extras
    .map(({ value }) => value)
    .filter(({ length }) => length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length);
