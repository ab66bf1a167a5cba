import type { Row } from './rows.js';
import type { KeyField, KeyOption } from './types.js';

export type Value = string | string[];
/** By the name of each field. */
export type Values = Record<string, Value>;

const holdsList = ({ type }: KeyField): boolean => type === 'checkboxes' || type === 'levels';
const isScalar = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';

export const emptyValue = (field: KeyField): Value => (holdsList(field) ? [] : '');

export const optionsOf = (field: KeyField): KeyOption[] => {
  if (field.type === 'text') return [];
  return field.type === 'levels' ? field.groups.flatMap(({ options }) => options) : field.options;
};

/** While the host loads a field's options, its default is left out: the person could not see it. */
export const defaultValue = (field: KeyField): Value =>
  (field.type === 'text' || optionsOf(field).length ? field.defaultValue : undefined) ?? emptyValue(field);

/**
 * A row's value for `field`, if it has one of the right shape. Null is none: to some backends it means every
 * right. Nor is "read write" split into a list: a wrong guess would change a key's rights.
 */
export function valueIn({ info }: Row, field: KeyField): Value | undefined {
  const value = (info as unknown as Record<string, unknown>)[field.name];
  if (!holdsList(field)) return isScalar(value) ? String(value) : undefined;
  return Array.isArray(value) && value.every(isScalar) ? value.map(String) : undefined;
}

export const valuesOf = (fields: KeyField[], valueFor: (field: KeyField) => Value): Values =>
  Object.fromEntries(fields.map((field) => [field.name, valueFor(field)]));

const inOrder = (value: Value): string => JSON.stringify([...new Set([value].flat())].sort());

/** Whether two rows are known to differ in one of `fields`. */
export const haveOtherValues = (a: Row, b: Row, fields: KeyField[]): boolean =>
  fields.some((field) => {
    const [first, second] = [valueIn(a, field), valueIn(b, field)];
    return first !== undefined && second !== undefined && inOrder(first) !== inOrder(second);
  });
