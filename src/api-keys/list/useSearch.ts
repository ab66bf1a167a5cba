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

/** The list's search. It ends if it would hide `arrived`, the key that a request has just made. */
export function useSearch(list: KeyListSnapshot, now: number, arrived: Row | undefined): SearchResult {
  const config = useServiceConfig();
  const [query, setQuery] = useState('');
  // A query may be a whole key, so the next person must not find it here.
  if (query && (list.status === 'loading' || list.status === 'signed_out')) setQuery('');

  const lateQuery = useDeferredValue(query);
  const search = useMemo(() => createSearch(config, list, now), [config, list, now]);
  const found = useMemo(() => search(lateQuery), [search, lateQuery]);

  const [lastArrived, setLastArrived] = useState(arrived);
  if (arrived !== lastArrived) {
    setLastArrived(arrived);
    if (!search(query).some(({ id }) => id === arrived?.id)) setQuery('');
  }

  // Typing dismisses the notice of a rename, or a later search that hides that row would bring it back.
  const rename = list.notices.find(({ text }) => text === 'renamedOut');
  const [dismissed, setDismissed] = useState<CardNotice>();
  const renamedRow = list.rows.find(({ id }) => id === rename?.row.id);
  const isRenamedOut = rename && rename !== dismissed && renamedRow && !found.includes(renamedRow);

  return {
    query,
    setQuery(typed) {
      setQuery(typed);
      setDismissed(rename);
    },
    found,
    renamedOut: isRenamedOut ? { ...rename, row: renamedRow } : undefined,
  };
}
