import { memo, type NamedExoticComponent, type ReactElement } from 'react';
import { useConfig } from '../../ui/config.js';
import type { KeyListResult } from '../model/keyList.js';
import type { CardNotice, RowPosition } from '../model/listChange.js';
import { findKey, identityOf, stateOf, type Row } from '../model/rows.js';
import { KeyItem, type KeyItemProps } from './KeyItem.js';
import { ListNotice } from './ListNotice.js';
import { FEW_KEYS } from './search.js';

interface KeyRowsProps extends Pick<KeyItemProps, 'now' | 'askAbout'> {
  list: KeyListResult;
  /** Those that match the search. */
  rows: Row[];
  /** That a key was revoked. It stands where the row did, so that the page does not move. */
  revoked: CardNotice | undefined;
}

/** A key's row, or with `notice`, the place where a revoked one stood. */
interface Line {
  row: Row;
  notice?: CardNotice;
}

/** Where a row stood: before the first line that came after it. */
function indexOf({ row, earlierRows = [] }: RowPosition, lines: Line[]): number {
  const later = earlierRows.slice(earlierRows.findIndex(({ id }) => id === row.id) + 1);
  const laterIds = new Set(later.map(({ id }) => id));
  const index = lines.findIndex((line) => laterIds.has(line.row.id));
  return index < 0 ? lines.length : index;
}

/** In a long list nothing moves: a new key stands first, or where its old one did, and each revoke keeps its place. */
function linesOf({ list, rows, revoked }: Pick<KeyRowsProps, 'list' | 'rows' | 'revoked'>): Line[] {
  const isLong = list.rows.length + list.earlierRevokes.length + (revoked ? 1 : 0) > FEW_KEYS;
  const newest = isLong ? rows.find(({ id }) => id === list.newestKeyId) : undefined;
  const lines: Line[] = rows.filter((row) => row !== newest).map((row) => ({ row }));
  if (newest) lines.splice(list.newestReplaces ? indexOf(list.newestReplaces, lines) : 0, 0, { row: newest });
  const earlier = isLong && rows === list.rows ? list.earlierRevokes : [];
  for (const notice of revoked ? [revoked, ...earlier] : earlier) {
    // A key that the list still has was not revoked after all.
    if (notice === revoked || !findKey(rows, notice.row))
      lines.splice(indexOf(notice, lines), 0, { row: notice.row, notice });
  }
  return lines;
}

/** Memoised, so that a letter typed in the search shows before the rows are drawn again. */
export const KeyRows: NamedExoticComponent<KeyRowsProps> = /* @__PURE__ */ memo(function KeyRows({
  list,
  rows,
  revoked,
  ...props
}): ReactElement {
  const config = useConfig();
  const { now } = props;
  const markOf = ({ id }: Row): KeyItemProps['mark'] => {
    if (id === list.newestKeyId) return 'new';
    return list.replacedIds.includes(id) ? 'replaced' : undefined;
  };
  return (
    <ul {...config.part('key-list')}>
      {linesOf({ list, rows, revoked }).map(({ row, notice }) =>
        notice ? (
          <li key={`revoked ${identityOf(row)}`}>
            <ListNotice notice={notice} rows={rows} isEarlier={notice !== revoked} />
          </li>
        ) : (
          <KeyItem
            key={`key ${row.id}`}
            {...props}
            row={row}
            state={stateOf(row, !!findKey(list.unseen, row), now, config.maxAgeDays)}
            mark={markOf(row)}
          />
        ),
      )}
    </ul>
  );
});
