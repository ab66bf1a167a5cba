import type { KeyServiceLike } from '../../core/service/accepted.js';
import type { KeyField, KeyOption } from '../../core/service/types.js';

const NAME_RULES: unknown[] = [undefined, 'required', 'unique', 'optional', 'none'];
const TYPES = ['text', 'select', 'checkboxes', 'levels'];
/** A row has these for its own ends. */
const RESERVED = ['id', 'name', 'hint', 'createdAt', 'lastUsedAt', 'expiresAt', 'isDisabled', '__proto__'];

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const repeatedIn = (values: string[]): string | undefined =>
  values.find((value, index) => values.indexOf(value) < index);

/** `groups` has one list for a select or checkboxes. A list may be empty, as while the host loads it. */
function mistakeInOptions(
  groups: KeyOption[][],
  defaults: string[],
  isOneOfEach: boolean,
): string | undefined {
  if (!groups.every(Array.isArray)) return 'needs an array of options';
  const options = groups.flat();
  if (!options.every((option) => isText(option?.value) && isText(option.label)))
    return 'has an option whose value or label is empty, or is not a string';
  const values = options.map(({ value }) => value);
  const repeated = repeatedIn(values);
  if (repeated) return `has two options with the value "${repeated}"`;
  const stray = defaults.find((value) => !values.includes(value));
  if (options.length && stray) return `has the default "${stray}", which is none of its options`;
  const hasTwo = (group: KeyOption[]): boolean =>
    group.filter(({ value }) => defaults.includes(value)).length > 1;
  return isOneOfEach && groups.some(hasTwo) ? 'has two defaults in one group' : undefined;
}

function mistakeInField(field: KeyField): string | undefined {
  if (RESERVED.includes(field.name)) return 'has a name that every row already uses';
  if (!isText(field.label)) return 'needs a label';
  if (!TYPES.includes(field.type)) return `has the type "${field.type}". Use one of: ${TYPES.join(', ')}`;
  const isList = field.type === 'checkboxes' || field.type === 'levels';
  const { defaultValue } = field;
  if (defaultValue != null && (isList ? !Array.isArray(defaultValue) : typeof defaultValue !== 'string'))
    return `needs ${isList ? 'an array' : 'a string'} as its defaultValue`;
  const defaults = [defaultValue ?? []].flat();
  if (field.type === 'text') return undefined;
  if (field.type !== 'levels') return mistakeInOptions([field.options], defaults, false);
  if (!Array.isArray(field.groups) || !field.groups.every((group) => isText(group?.label)))
    return 'needs an array of groups, each with a label';
  return mistakeInOptions(
    field.groups.map(({ options }) => options),
    defaults,
    true,
  );
}

/** What is wrong with a host's `names` or `fields`, for the developer. */
export function validateService({ names, fields }: KeyServiceLike): string | undefined {
  if (!NAME_RULES.includes(names ?? undefined))
    return `names is "${names}". Use one of: ${NAME_RULES.slice(1).join(', ')}.`;
  if (fields == null) return undefined;
  if (!Array.isArray(fields)) return 'fields must be an array.';
  for (const [index, field] of fields.entries()) {
    if (!isText(field?.name)) return `fields[${index}] needs a name.`;
    const mistake = mistakeInField(field);
    if (mistake) return `The field "${field.name}" ${mistake}.`;
  }
  const repeated = repeatedIn(fields.map(({ name }) => name));
  return repeated && `Two fields have the name "${repeated}".`;
}
