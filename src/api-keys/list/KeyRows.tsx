import { memo, type NamedExoticComponent, type ReactElement } from 'react';
import { useServiceConfig } from '../config.js';
import type { KeyListResult } from '../model/keyList.js';
import type { CardNotice } from '../model/listChange.js';
import { findKey, identityOf, type Row } from '../model/rows.js';
import { statusOf } from './badges.js';
import { columnProps } from './columns.js';
import { KeyItem, type KeyItemProps } from './KeyItem.js';
import { ListNotice } from './ListNotice.js';
import { FEW_KEYS } from './search.js';

interface KeyRowsProps extends Pick<KeyItemProps, 'now' | 'askAbout'> {
  list: KeyListResult;
  /** Those that match the search. */
  rows: Row[];
  /** The ids, in their places on screen. */
  order: string[];
  /** That a key was revoked, or renamed out of the search. It stands where the row did, so that the page does not move. */
  removalNotice: CardNotice | undefined;
}

/** A key's row, or with `notice`, the place where one stood. */
interface Line {
  row: Row;
  notice?: CardNotice;
}

/** In a long list the earlier revokes keep their places too, so that nothing moves. */
function linesOf({ list, rows, order, removalNotice }: Omit<KeyRowsProps, 'now' | 'askAbout'>): Line[] {
  const isLong = list.rows.length + list.earlierRevokes.length + (removalNotice ? 1 : 0) > FEW_KEYS;
  // A key that the list still has was not revoked after all.
  const earlier =
    isLong && rows === list.rows ? list.earlierRevokes.filter(({ row }) => !findKey(rows, row)) : [];
  const notices = removalNotice ? [removalNotice, ...earlier] : earlier;
  const places = new Map(order.map((id, index) => [id, index]));
  const placeOf = ({ row }: Line): number => places.get(row.id) ?? order.length;
  const lines: Line[] = [
    ...notices.map((notice) => ({ row: notice.row, notice })),
    ...rows.map((row) => ({ row })),
  ];
  return lines.sort((a, b) => placeOf(a) - placeOf(b));
}

/** Memoised, so that a letter typed in the search shows before the rows are drawn again. */
export const KeyRows: NamedExoticComponent<KeyRowsProps> = /* @__PURE__ */ memo(function KeyRows({
  list,
  rows,
  order,
  removalNotice,
  ...props
}): ReactElement {
  const config = useServiceConfig();
  const { now } = props;
  return (
    <ul {...config.part('key-list')} {...columnProps(list.rows, config)}>
      {linesOf({ list, rows, order, removalNotice }).map(({ row, notice }) =>
        notice ? (
          <li key={`notice ${identityOf(row)}`}>
            <ListNotice notice={notice} rows={rows} isEarlier={notice !== removalNotice} />
          </li>
        ) : (
          <KeyItem
            key={`key ${row.id}`}
            {...props}
            row={row}
            {...statusOf(row, list, now, config.maxAgeDays)}
          />
        ),
      )}
    </ul>
  );
});
