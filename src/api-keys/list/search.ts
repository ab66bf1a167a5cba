import { compareHint, SHORTEST_KEY, wholeKey, type KeyEnds } from '../../core/service/sameKey.js';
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

/** So that "Billing: Write" is found with or without its colon, and in quotes. */
const toPhrase = (text: string): string =>
  fold(text)
    .replace(/[\s:"“”]+/g, ' ')
    .trim();

/** The labels of a row's values, as it shows them, and the values themselves. */
function valueTextsOf({ t, fields }: ServiceConfig, row: Row): string[] {
  return fields.flatMap((field) => {
    const value = valueIn(row, field);
    if (!value) return [];
    return value.length ? [value, labelsOf(field, value)].flat() : [t('noValue')];
  });
}

/** The words of a query. Those of one label stay together: apart, "Billing: Write" would find a key that writes anything. */
function termsOf(query: string, labels: string[]): string[] {
  const terms: string[] = [];
  for (const word of query.split(' ')) {
    const joined = `${terms.at(-1)} ${word}`;
    if (terms.length && labels.some((label) => ` ${label}`.includes(` ${joined}`)))
      terms[terms.length - 1] = joined;
    else terms.push(word);
  }
  return terms;
}

/** What in `query` may be a whole key. It may have come in quotes, a header, a URL or a command. */
const keysIn = (query: string): KeyEnds[] =>
  [...query.split(/[\s"'`]/), ...query.split(/[\s"'`=&:;,?#@/()]/)]
    .filter((word) => word.length >= SHORTEST_KEY)
    .map(wholeKey);

/** Gives the function that finds the rows which show all of a query. Their text is folded once, when first needed. */
export function createSearch(
  config: ServiceConfig,
  list: KeyListSnapshot,
  now: number,
): (query: string) => Row[] {
  const { t, fields, maxAgeDays } = config;
  const textsOf = (row: Row): string[] =>
    [
      row.name ?? t('title'),
      hintOf(row) ?? '',
      ...badgesOf(config, row, statusOf(row, list, now, maxAgeDays)).map(({ text }) => text),
      ...valueTextsOf(config, row),
    ].map(toPhrase);
  let cachedTexts: string[][] | undefined;

  return (query) => {
    const phrase = toPhrase(query);
    if (!phrase) return list.rows;
    const rowTexts = (cachedTexts ??= list.rows.map(textsOf));
    const labels = new Set(fields.flatMap((field) => [...labelsByValue(field)].flat().map(toPhrase)));
    // A whole label does not match the end of another: "Secrets: Write" is not "Dependabot secrets: Write".
    const matches = (text: string, term: string): boolean =>
      labels.has(term) && labels.has(text) ? text.startsWith(term) : text.includes(term);
    const [terms, keys] = [termsOf(phrase, [...labels]), keysIn(query)];
    return list.rows.filter(
      ({ hint }, index) =>
        keys.some((key) => compareHint(hint, key) === 'same') ||
        terms.every((term) => rowTexts[index]!.some((text) => matches(text, term))),
    );
  };
}
