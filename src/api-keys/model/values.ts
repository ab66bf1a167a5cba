import type { KeyField, KeyOption } from '../../core/service/types.js';
import type { Row } from './rows.js';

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
 * A row's value for `field`, or undefined if we cannot be sure of it. To some backends null means every
 * right, and "read write" may or may not be a list. A wrong guess would change a key's rights.
 */
export function valueIn({ info }: Row, field: KeyField): Value | undefined {
  const value: unknown = Reflect.get(info, field.name);
  if (!holdsList(field)) return isScalar(value) ? String(value) : undefined;
  return Array.isArray(value) && value.every(isScalar) ? value.map(String) : undefined;
}

export const valuesOf = (fields: KeyField[], valueFor: (field: KeyField) => Value): Values =>
  Object.fromEntries(fields.map((field) => [field.name, valueFor(field)]));

const inOrder = (value: Value | undefined): string => JSON.stringify([...new Set([value].flat())].sort());

/** A list in another order is the same. */
export const isSameValue = (a: Value | undefined, b: Value | undefined): boolean => inOrder(a) === inOrder(b);

export const areKnownToDiffer = (a: Row, b: Row, fields: KeyField[]): boolean =>
  fields.some((field) => {
    const [first, second] = [valueIn(a, field), valueIn(b, field)];
    return first !== undefined && second !== undefined && !isSameValue(first, second);
  });

/** Made once for each field, and not once for each row. */
const labelMaps = /* @__PURE__ */ new WeakMap<KeyField, Map<string, string>>();

export function labelsByValue(field: KeyField): Map<string, string> {
  if (field.type !== 'levels') return new Map(optionsOf(field).map(({ value, label }) => [value, label]));
  return new Map(
    field.groups.flatMap((group) =>
      group.options.map(({ value, label }) => [value, `${group.label}: ${label}`]),
    ),
  );
}

/** A value in words. One that no option names is given as it is. */
export function labelsOf(field: KeyField, value: Value): string[] {
  const labels = labelMaps.get(field) ?? labelsByValue(field);
  labelMaps.set(field, labels);
  return [value]
    .flat()
    .filter(Boolean)
    .map((one) => labels.get(one) ?? one);
}
