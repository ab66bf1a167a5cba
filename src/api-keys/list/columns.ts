import type { CSSProperties } from 'react';
import { hintOf, type ServiceConfig } from '../config.js';
import type { Row } from '../model/rows.js';
import { valueIn } from '../model/values.js';

interface ColumnProps {
  'data-has-values': true | undefined;
  'data-has-dates': true | undefined;
  style: CSSProperties;
}

/** What the stylesheet needs, on the list, to give every row the same columns. */
export function columnProps(rows: Row[], { fields }: ServiceConfig): ColumnProps {
  const hasValues = rows.some((row) => fields.some((field) => valueIn(row, field) !== undefined));
  const hasDates = rows.some((row) => row.createdAt ?? row.lastUsedAt ?? row.expiresAt);
  const hintLength = rows.reduce((longest, row) => Math.max(longest, hintOf(row)?.length ?? 0), 0);
  return {
    'data-has-values': hasValues || undefined,
    'data-has-dates': hasDates || undefined,
    style: { '--_hint-length': hintLength } as CSSProperties,
  };
}
