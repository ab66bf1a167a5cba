import { compareHint, SHORTEST_KEY, wholeKey } from '../../core/service/sameKey.js';
import { hintOf, type ServiceConfig } from '../config.js';
import type { KeyListSnapshot } from '../model/keyList.js';
import type { Row } from '../model/rows.js';
import { labelsByValue, labelsOf, valueIn } from '../model/values.js';
import { badgesOf, statusOf } from './badges.js';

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

/** A label such as "Billing: Write" is found with its colon or without. */
const toPhrase = (text: string): string => fold(text).replace(/:?\s+/g, ' ').trim();

/** The labels of a row's values, as it shows them, and the values themselves. */
function valueTextsOf({ t, fields }: ServiceConfig, row: Row): string[] {
  return fields.flatMap((field) => {
    const value = valueIn(row, field);
    if (!value) return [];
    return value.length ? [value, labelsOf(field, value)].flat() : [t('noValue')];
  });
}

/** The words of a query. Those of a label stay together: apart, "Billing: Write" would find a key that writes anything. */
function termsOf(query: string, labels: string[]): string[] {
  if (labels.some((label) => label.includes(query))) return [query];
  const label = labels.find((one) => ` ${query} `.includes(` ${one} `));
  if (!label) return query.split(' ');
  return [label, ...termsOf(toPhrase(` ${query} `.replace(` ${label} `, ' ')), labels)];
}

/** The rows whose hint fits a whole key in `query`, which may have come with its quotes, header or variable. */
function rowsOfKeyIn(query: string, rows: Row[]): Row[] {
  const keys = query.split(/[\s"'`]|=(?=\w)/).filter((word) => word.length >= SHORTEST_KEY);
  return keys.flatMap((key) => rows.filter(({ hint }) => compareHint(hint, wholeKey(key)) === 'same'));
}

/** Gives the function that finds the rows which show all of a query. Their text is folded once, when first needed. */
export function createSearch(
  config: ServiceConfig,
  list: KeyListSnapshot,
  now: number,
): (query: string) => Row[] {
  const { t, fields, maxAgeDays } = config;
  const textOf = (row: Row): string =>
    [
      row.name ?? t('title'),
      hintOf(row) ?? '',
      ...badgesOf(config, row, statusOf(row, list, now, maxAgeDays)).map(({ text }) => text),
      ...valueTextsOf(config, row),
    ]
      .map(toPhrase)
      .join('\n');
  let texts: string[] | undefined;
  return (query) => {
    const phrase = toPhrase(query);
    if (!phrase) return list.rows;
    const labels = fields.flatMap((field) => [...labelsByValue(field).values()].map(toPhrase));
    // The longest first, so that "Team Billing: Write" is not read as "Billing: Write".
    const terms = termsOf(
      phrase,
      labels.filter(Boolean).sort((a, b) => b.length - a.length),
    );
    const rowTexts = (texts ??= list.rows.map(textOf));
    const rowsOfKey = rowsOfKeyIn(query, list.rows);
    return list.rows.filter(
      (row, index) => rowsOfKey.includes(row) || terms.every((term) => rowTexts[index]!.includes(term)),
    );
  };
}
