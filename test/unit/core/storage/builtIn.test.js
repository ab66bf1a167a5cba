import { describe, expect, test, vi } from 'vitest';
import {
  isRotationDue,
  localKeyStorage,
  maskKey,
  memoryKeyStorage,
  sessionKeyStorage,
} from '../../../../src/core/index.js';
import { crash, DAY } from '../../support/world.js';

const NAME = 'syncline_user_api_key';
const DATE = `${NAME}:keyturn`;

describe.each([
  ['localStorage', localKeyStorage],
  ['sessionStorage', sessionKeyStorage],
])('%s', (area, create) => {
  test('keeps the raw key, dates it without the key, and removes both', () => {
    const storage = create();
    storage.save('sk_user_secret');
    expect(window[area].getItem(NAME)).toBe('sk_user_secret');
    expect(window[area].getItem(DATE)).not.toContain('secret');
    expect(storage.savedAt()).toEqual(new Date());
    expect(storage.firstSeen()).toBe(false);
    storage.remove();
    expect(window[area]).toHaveLength(0);
  });

  test('tells subscribers in the same tab, and of other tabs', () => {
    const onChange = vi.fn();
    const stop = create().subscribe(onChange);
    create().save('one');
    create('another').save('two');
    for (const key of [NAME, null, 'unrelated']) dispatchEvent(new StorageEvent('storage', { key }));
    stop();
    create().save('three');
    expect(onChange).toHaveBeenCalledTimes(3);
  });
});

test('a JSON-quoted key is read, and written back quoted', () => {
  localStorage.setItem(NAME, '"sk_user_old"');
  expect(localKeyStorage().load()).toBe('sk_user_old');
  localKeyStorage().save('sk_user_new');
  expect(localStorage.getItem(NAME)).toBe('"sk_user_new"');
});

test.each(['undefined', 'null', '', '  ', '""', '"undefined"', '"a"b"'])('%j is no key', (raw) => {
  localStorage.setItem(NAME, raw);
  expect(localKeyStorage().load()).toBeNull();
  expect(localKeyStorage().savedAt()).toBeNull();
});

test('a key that the host stored is dated when first seen, each time it changes', () => {
  const storage = localKeyStorage();
  storage.save('ours');
  vi.advanceTimersByTime(5 * DAY);
  localStorage.setItem(NAME, 'theirs');
  const seen = storage.savedAt();
  expect(seen).toEqual(new Date());
  expect(storage.firstSeen()).toBe(true);
  vi.advanceTimersByTime(DAY);
  storage.save('theirs');
  expect(storage.savedAt()).toEqual(seen);
  expect(storage.firstSeen()).toBe(true);
});

test('format 1 of the date entry opens', () => {
  localStorage.setItem(NAME, 'abc');
  localStorage.setItem(DATE, '{"v":1,"at":1800000000000,"print":"22ci","seen":false}');
  expect(localKeyStorage().savedAt()).toEqual(new Date(1.8e12));
  expect(localKeyStorage().firstSeen()).toBe(false);
});

test.each([
  '{',
  'null',
  '7',
  '{"at":"x","print":"22ci"}',
  '{"at":-1,"print":"22ci"}',
  '{"at":9e15,"print":"22ci"}',
])('the damaged date %s leaves the key alone', (entry) => {
  localStorage.setItem(NAME, 'abc');
  localStorage.setItem(DATE, entry);
  const storage = localKeyStorage();
  expect(storage.savedAt()).toEqual(new Date());
  expect(storage.firstSeen()).toBe(true);
  expect(storage.load()).toBe('abc');
});

test('no room for the date is no failure to save, and no age', () => {
  const { setItem } = Storage.prototype;
  vi.spyOn(Storage.prototype, 'setItem').mockImplementation(function (name, value) {
    return name === DATE ? crash() : setItem.call(this, name, value);
  });
  localKeyStorage().save('abc');
  expect(localKeyStorage().load()).toBe('abc');
  expect(localKeyStorage().savedAt()).toBeNull();
});

test('each memory storage is a slot of its own', () => {
  const [first, second] = [memoryKeyStorage('a'), memoryKeyStorage('a')];
  first.save('b');
  expect(first.load()).toBe('b');
  expect(second.load()).toBe('a');
  expect(first.id === second.id).toBe(false);
  expect(first.firstSeen()).toBe(false);
  expect(second.firstSeen()).toBe(true);
});

test.each([
  ['sk_user_0123456789abcdef', 'sk_user_••••••••cdef'],
  ['0123456789abcdef', '••••••••cdef'],
  ['sk_live_01234567', 'sk_live_••••••••67'],
  ['ab_cd_ef', '••••••••ef'],
  ['abc', '••••••••'],
  ['', '••••••••'],
])('%j is masked as %s', (key, masked) => expect(maskKey(key)).toBe(masked));

test.each([
  [90, undefined, false],
  [90.99, undefined, false],
  [91, undefined, true],
  [31, 30, true],
  [-5, undefined, false],
  [NaN, undefined, false],
])('a key of %f days with the limit %s is due: %s', (days, maxAgeDays, due) => {
  expect(isRotationDue(new Date(Date.now() - days * DAY), { maxAgeDays })).toBe(due);
  expect(isRotationDue(new Date(0), { maxAgeDays, now: new Date(days * DAY) })).toBe(due);
});

test('one visit with the clock in the past leaves the date for the next', () => {
  const [storage, saved] = [localKeyStorage(), new Date()];
  storage.save('abc');
  vi.setSystemTime(new Date('2020-01-01'));
  expect(storage.savedAt()).toBeNull();
  vi.setSystemTime(+saved + 100 * DAY);
  expect(storage.savedAt()).toEqual(saved);
  expect(storage.firstSeen()).toBe(false);
});
