import { useDeferredValue, useMemo, useState } from 'react';
import { useServiceConfig } from '../config.js';
import type { KeyListSnapshot } from '../model/keyList.js';
import type { CardNotice } from '../model/listChange.js';
import type { Row } from '../model/rows.js';
import { createSearch } from './search.js';

interface SearchResult {
  query: string;
  setQuery: (query: string) => void;
  /** With no query, this is `list.rows` itself. */
  found: Row[];
  /** The notice for a row that a rename has just taken out of the results. */
  renamedOut: CardNotice | undefined;
}

/** The list's search. It ends if it would hide `arrivedId`, the key that a request has just made. */
export function useSearch(list: KeyListSnapshot, now: number, arrivedId: string | undefined): SearchResult {
  const config = useServiceConfig();
  const renamed = list.notices.find(({ text }) => text === 'renamedOut');
  const [{ query, earlierRename }, setTyped] = useState<{ query: string; earlierRename?: CardNotice }>({
    query: '',
  });
  const setQuery = (next: string): void => setTyped({ query: next, earlierRename: renamed });
  // It may be the last person's, and may be a whole key.
  if (query && (list.status === 'loading' || list.status === 'signed_out')) setQuery('');

  const lateQuery = useDeferredValue(query);
  const search = useMemo(() => createSearch(config, list, now), [config, list, now]);
  const found = useMemo(() => search(lateQuery), [search, lateQuery]);

  const [lastArrivedId, setLastArrivedId] = useState(arrivedId);
  if (arrivedId !== lastArrivedId) {
    setLastArrivedId(arrivedId);
    if (arrivedId && !search(query).some(({ id }) => id === arrivedId)) setQuery('');
  }

  const row = renamed !== earlierRename && list.rows.find(({ id }) => id === renamed?.row.id);
  return {
    query,
    setQuery,
    found,
    renamedOut: row && !found.includes(row) ? { ...renamed!, row } : undefined,
  };
}
