import { memo, type NamedExoticComponent, type ReactElement } from 'react';
import type { CardNotice } from '../../core/service/listChange.js';
import { findKey, stateOf, type Row } from '../../core/service/rows.js';
import type { KeyListResult } from '../../hooks/useKeyList.js';
import { KeyItem, type KeyItemProps } from './KeyItem.js';
import { ListNotice } from './ListNotice.js';

interface KeyRowsProps extends Pick<KeyItemProps, 'config' | 'now' | 'askAbout'> {
  list: KeyListResult;
  /** Those that match the search. */
  rows: Row[];
  /** That a key was revoked. It stands where the row did, so that the page does not move. */
  revoked: CardNotice | undefined;
}

/** Where a row that has gone stood: before the first row that came after it. */
function placeOf({ row, earlierRows = [] }: CardNotice, rows: Row[]): number {
  const later = earlierRows.slice(earlierRows.findIndex(({ id }) => id === row.id) + 1);
  const laterIds = new Set(later.map(({ id }) => id));
  const place = rows.findIndex(({ id }) => laterIds.has(id));
  return place < 0 ? rows.length : place;
}

/** Memoised, so that a letter typed in the search shows before the rows are drawn again. */
export const KeyRows: NamedExoticComponent<KeyRowsProps> = /* @__PURE__ */ memo(function KeyRows({
  list,
  rows,
  revoked,
  ...props
}): ReactElement {
  const { config, now } = props;
  const markOf = ({ id }: Row): KeyItemProps['mark'] => {
    if (id === list.newestKeyId) return 'new';
    return list.replacedIds.includes(id) ? 'replaced' : undefined;
  };
  const items = rows.map((row) => (
    <KeyItem
      key={`key ${row.id}`}
      {...props}
      row={row}
      state={stateOf(row, !!findKey(list.unseen, row), now, config.maxAgeDays)}
      mark={markOf(row)}
    />
  ));
  if (revoked) {
    const item = (
      <li key="revoked">
        <ListNotice config={config} notice={revoked} rows={rows} />
      </li>
    );
    items.splice(placeOf(revoked, rows), 0, item);
  }
  return <ul {...config.part('key-list')}>{items}</ul>;
});
