/** The key in `value`, or null. Code that missed an error stores "undefined" or "null". */
export function usableKey(value: unknown): string | null {
  const key = typeof value === 'string' ? value.trim() : '';
  if (/^(undefined|null|)$/.test(key)) return null;
  // A key of several lines stays exactly as it is: ssh-keygen needs a PEM key's last line break.
  return /[\r\n]/.test(key) ? (value as string) : key;
}

/** Printable ASCII with no space: anything else may make `fetch` throw. */
export const fitsHeader = (key: string): boolean => /^[!-~]+$/.test(key);

/** A key's prefix and last four characters; never more than a quarter of its secret part. */
export function maskKey(key: string): string {
  const prefix = /^([a-z]{2,6}_){1,2}(?=.{8})/.exec(key)?.[0] ?? '';
  const shown = Math.min(4, Math.floor((key.length - prefix.length) / 4));
  return `${prefix}••••••••${key.slice(key.length - shown).trim()}`;
}

/** The keys of one attempt, as far as it got. */
export interface Keys {
  oldKey?: string | null;
  newKey?: string | null;
  /** What came with the new key. */
  extras?: string[];
}

/** `text` with each of `keys` masked. */
export const maskKnown = (text: string, { newKey, oldKey, extras = [] }: Keys): string =>
  [newKey, oldKey, ...extras].reduce<string>(
    (rest, key) => (key ? rest.split(key).join(maskKey(key)) : rest),
    text,
  );

export const toHex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

/** Cannot be guessed. `crypto.randomUUID` is missing on plain http. */
export const randomHex = (bytes: number): string => toHex(crypto.getRandomValues(new Uint8Array(bytes)));

/** 32 bits: enough to tell two keys apart, too few to give one back. */
export function fingerprint(key: string): string {
  let hash = 0;
  for (const character of key) hash = (hash * 31 + character.charCodeAt(0)) >>> 0;
  return hash.toString(36);
}
