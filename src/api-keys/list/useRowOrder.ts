import { useMemo, useState } from 'react';
import type { KeyListResult } from '../model/keyList.js';
import type { Row } from '../model/rows.js';
import { FEW_KEYS } from './search.js';

/** Up to this many rows are all in sight, so a new key among them stands where the service lists it. */
const ALL_IN_SIGHT = 3;

/** Adds the new ids of `listed` to `order`. Each goes before the known id that follows it, or else at an end. */
function withNewIds(order: string[], listed: Row[]): string[] {
  const known = new Set(order);
  const ids = listed.map(({ id }) => id);
  const firstKnown = Math.max(
    0,
    ids.findIndex((id) => known.has(id)),
  );
  const newBefore = new Map<string, string[]>();
  let run: string[] = [];
  for (const id of ids.slice(firstKnown)) {
    if (known.has(id)) {
      newBefore.set(id, run);
      run = [];
    } else run.push(id);
  }
  return [...ids.slice(0, firstKnown), ...order.flatMap((id) => [...(newBefore.get(id) ?? []), id]), ...run];
}

/** A new key could be out of sight. So it stands by the key that it replaced, or first in a long list. */
function withNewestInSight(
  order: string[],
  { rows, newestKeyId, newestReplacesId }: KeyListResult,
): string[] {
  const isShort = rows.length <= (newestReplacesId ? ALL_IN_SIGHT : FEW_KEYS);
  if (!newestKeyId || newestKeyId === newestReplacesId || isShort) return order;
  const others = order.filter((id) => id !== newestKeyId);
  const index = newestReplacesId ? others.indexOf(newestReplacesId) + 1 : 0;
  return [...others.slice(0, index), newestKeyId, ...others.slice(index)];
}

/**
 * The ids of the keys that this card has shown, in their places on screen. A backend may list its keys in
 * another order each time, and a row that moved out of sight would look deleted.
 */
export function useRowOrder(list: KeyListResult): string[] {
  const { rows, newestKeyId } = list;
  const [last, setLast] = useState<{ order: string[]; rows?: Row[]; newestKeyId?: string }>({ order: [] });
  if (last.rows !== rows) {
    // Our own row for a key that is not listed yet is left out here, so that the service can choose its place.
    const order = withNewIds(
      last.order,
      rows.filter((row) => !row.isPlaceholder),
    );
    const isNew = newestKeyId !== last.newestKeyId;
    setLast({
      order: isNew ? withNewestInSight(order, list) : order,
      rows,
      newestKeyId: newestKeyId ?? last.newestKeyId,
    });
  }
  return useMemo(() => withNewIds(last.order, rows), [last.order, rows]);
}
