import type { KeyField } from '../../core/service/types.js';
import { optionsOf, type Value } from '../model/values.js';

/** Made once for each field, and not once for each row. */
const labelMaps = /* @__PURE__ */ new WeakMap<KeyField, Map<string, string>>();

function labelsByValue(field: KeyField): Map<string, string> {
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
