import type { MaybePromise } from '../types.js';
import type { KeyInfo } from './types.js';

const MAX_PAGES = 100;
const MAX_KEYS = 10_000;

export interface KeyPage<Key extends KeyInfo = KeyInfo, Cursor extends string | number = string | number> {
  keys: Key[];
  /** What to ask for next. Leave it out on the last page. */
  next?: Cursor | null;
}

/**
 * Every key of a paged backend: `list: () => allPages((cursor) => …)`. `getPage` gets undefined, and then each
 * `next`. It rejects rather than give a part, since a key that is left out counts as revoked.
 * So it rejects past 100 pages or 10,000 keys, or if a cursor repeats.
 */
export async function allPages<Key extends KeyInfo, Cursor extends string | number = string | number>(
  getPage: (cursor: Cursor | undefined) => MaybePromise<KeyPage<Key, Cursor>>,
): Promise<Key[]> {
  let all: Key[] = [];
  const seen = new Set<string>();
  for (let cursor: Cursor | undefined; ;) {
    const page: KeyPage<Key, Cursor> | undefined = await getPage(cursor);
    if (!Array.isArray(page?.keys)) throw new TypeError('allPages: a page must be { keys, next }.');
    all = all.concat(page.keys);
    if (all.length > MAX_KEYS) throw new Error('allPages: there are more than 10,000 keys.');
    // 0 is a cursor, and an empty string is how some backends say that there is none.
    if (!page.next && page.next !== 0) return all;
    cursor = page.next;
    if (seen.has(String(cursor)))
      throw new Error('allPages: the same cursor came twice, so the pages have no end.');
    if (seen.add(String(cursor)).size >= MAX_PAGES)
      throw new Error('allPages: there are more than 100 pages.');
  }
}
