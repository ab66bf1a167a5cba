import { useMemo, useState } from 'react';
import type { KeyListResult } from '../model/keyList.js';
import type { Row } from '../model/rows.js';
import { FEW_KEYS } from './search.js';

/** `order` with the ids that are new in `listed`: first if they lead it, and else before the next known id. */
function withNewIds(order: string[], listed: Row[]): string[] {
  const known = new Set(order);
  const before = new Map<string | undefined, string[]>();
  let waiting: string[] = [];
  for (const { id } of listed) {
    if (known.has(id)) {
      before.set(before.size ? id : undefined, waiting);
      waiting = [];
    } else waiting.push(id);
  }
  const leading = before.get(undefined) ?? [];
  return [...leading, ...order.flatMap((id) => [...(before.get(id) ?? []), id]), ...waiting];
}

/** In a long list a new key would be out of sight. So it stands first, or by the key that it replaced. */
function withNewestInSight(
  order: string[],
  { rows, newestKeyId, newestReplacesId }: KeyListResult,
): string[] {
  if (!newestKeyId || newestKeyId === newestReplacesId || rows.length <= FEW_KEYS) return order;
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
    // Our own row for a key that is not listed yet gets no lasting place: the service chooses that.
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
