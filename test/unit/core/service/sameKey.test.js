import { describe, expect, test } from 'vitest';
import { compareHint, compareKeys, endsOf, wholeKey } from '../../../../src/core/service/sameKey.js';

const STRIPE = ['sk_live_7Qm2c81d77e0b42aa86c3f9a', 'sk_live_9Zt4e55b10c6d93ff21e77b0'];
const UUID = ['550e8400-e29b-41d4-a716-446655443f9a', '6ba7b810-9dad-11d1-80b4-00c04fd430c8'];
const ODD = ['SG.7Qm!c81d77e0b42aa86c_-9a==', 'SG.9Zt!e55b10c6d93ff21e77b0=='];

/** Each mask, with a key and someone else's. */
const MASKS = [
  ['our own', STRIPE, (key) => `sk_live_••••••••${key.slice(-4)}`],
  ['groups of asterisks', STRIPE, (key) => `****-****-${key.slice(-4)}`],
  ['dots between dashes', STRIPE, (key) => `sk-...-${key.slice(-4)}`],
  ['asterisks between underscores', STRIPE, (key) => `sk_live_****_${key.slice(-4)}`],
  ['three x', STRIPE, (key) => `sk_live_xxx${key.slice(-4)}`],
  ['groups of X', UUID, (key) => `XXXX-XXXX-${key.slice(-4)}`],
  ['underscores', STRIPE, (key) => `sk_live_____${key.slice(-4)}`],
  ['hashes', STRIPE, (key) => `####${key.slice(-4)}`],
  ['words', STRIPE, (key) => `ending in ${key.slice(-4)}`],
  ['brackets', STRIPE, (key) => `(…${key.slice(-4)})`],
  ['a word after it', STRIPE, (key) => `sk_…${key.slice(-4)} (test)`],
  ['a word as its mask', STRIPE, (key) => `${key.slice(0, 14)}[hidden]`],
  ['an end that all keys share', UUID.map((key) => `${key}-us21`), (key) => `${key.slice(0, 8)}••••-us21`],
  ['the last three', STRIPE, (key) => `••••${key.slice(-3)}`],
  ['the last eight', STRIPE, (key) => `…${key.slice(-8)}`],
  ['the last four alone', STRIPE, (key) => key.slice(-4)],
  ['both ends', STRIPE, (key) => `${key.slice(0, 11)}...${key.slice(-4)}`],
  ['the start and dots', STRIPE, (key) => `${key.slice(0, 12)}...`],
  ['the start alone', STRIPE, (key) => key.slice(0, 14)],
  ['what follows the prefix', STRIPE, (key) => `${key.slice(8, 14)}…`],
  ['a UUID’s first group', UUID, (key) => `${key.slice(0, 8)}-****-****-****-************`],
  ['a UUID’s last four', UUID, (key) => `********-****-****-****-********${key.slice(-4)}`],
  ['a start with punctuation', ODD, (key) => key.slice(0, 10)],
  ['an end with padding', ODD, (key) => `••••${key.slice(-8)}`],
];

describe.each([
  ['the whole key', wholeKey],
  ['its ends', endsOf],
])('from %s', (_name, describeKey) => {
  test.each(MASKS)('a hint with %s is told from another key’s', (_mask, [key, other], mask) => {
    expect(compareHint(mask(key), describeKey(key))).toBe('same');
    expect(compareHint(mask(other), describeKey(key))).toMatch(/differs|other/);
  });

  test.each([undefined, '', '**********', 'sk_live_…', 'sk_live_********', 'sk-ant-api03-...', '…9a'])(
    '%j tells nothing',
    (hint) => expect(compareHint(hint, describeKey(STRIPE[0]))).toBe('unknown'),
  );
});

test.each([
  [{ hint: '…3f9a' }, { hint: '…3f9a' }, 'same'],
  [{ hint: '…3f9a' }, { hint: '…77b0' }, 'other'],
  [{ hint: '…3f9a', createdAt: new Date(1) }, { hint: '…3f9a', createdAt: new Date(2) }, 'other'],
  [{ hint: 'sk_…', createdAt: new Date(1) }, { createdAt: new Date(1) }, 'same'],
  [{ hint: 'sk_…' }, { hint: 'sk_…' }, 'unknown'],
  [{}, { hint: '…3f9a' }, 'unknown'],
])('%j and %j are %s', (known, key, expected) => expect(compareKeys(known, key)).toBe(expected));
