import type { KeyField } from '../../core/service/types.js';
import { hintOf } from '../config.js';
import type { Row } from '../model/rows.js';
import { labelsOf, valueIn } from '../model/values.js';

/** A list of up to this many keys is taken in at a glance. */
export const FEW_KEYS = 10;

/** Letters whose accent Unicode does not split off. */
const PLAIN_LETTERS: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', æ: 'ae', œ: 'oe', ς: 'σ', '’': "'" };

/** With no case, accent or unseen character. Through upper case, which turns ß into ss and ı into i. */
const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toUpperCase()
    .toLowerCase()
    .replace(/[\p{M}\p{Default_Ignorable_Code_Point}]/gu, '')
    .replace(/[øłđæœς’]/g, (letter) => PLAIN_LETTERS[letter]!);

function textOf(row: Row, fields: KeyField[]): string {
  const values = fields.flatMap((field) => {
    const value = valueIn(row, field) ?? [];
    return [value, labelsOf(field, value)].flat();
  });
  return fold([row.name, hintOf(row), ...values].join('\n'));
}

/** Gives the function that finds the rows which have every word of a query. Their text is folded once, when first needed. */
export function createSearch(rows: Row[], fields: KeyField[]): (query: string) => Row[] {
  let texts: string[] | undefined;
  return (query) => {
    const words = fold(query).split(/\s+/).filter(Boolean);
    if (!words.length) return rows;
    const folded = (texts ??= rows.map((row) => textOf(row, fields)));
    return rows.filter((_row, index) => words.every((word) => folded[index]!.includes(word)));
  };
}
