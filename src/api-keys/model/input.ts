import { isBlank } from '../../core/service/text.js';
import type { KeyField } from '../../core/service/types.js';
import type { MessageName } from '../../locales/en.js';
import type { Question } from './actions/action.js';
import type { Row } from './rows.js';
import { valuesOf, type Value } from './values.js';

/** An accent can be typed as one character or as two. */
const isSameName = (a: string, b = ''): boolean => a.trim().normalize() === b.normalize();

export function isNameTaken({ action, input: { name } }: Question, rows: Row[]): boolean {
  if (action.names !== 'unique' || !name) return false;
  // A key that is renamed gives up its own name. One that is regenerated still has it.
  return rows.some((row) => isSameName(name, row.name) && (action.issuesKey || row.id !== action.target?.id));
}

/** "CI-v2" for "CI", and "CI-v3" for that. It has no space or bracket, which some backends refuse. */
export function freeName(old: string | undefined, rows: Row[]): string {
  if (!old) return '';
  const [, stem = old, version = 1] = /^(.+)-v(\d{1,6})$/.exec(old) ?? [];
  const taken = new Set(rows.map(({ name }) => name?.toLowerCase()));
  let next = Number(version) + 1;
  while (taken.has(`${stem}-v${next}`.toLowerCase())) next++;
  return `${stem}-v${next}`;
}

function nameMistake(question: Question, rows: Row[]): MessageName | undefined {
  const { name } = question.input;
  if (name === undefined) return undefined;
  if (isBlank(name)) return question.action.names === 'optional' ? undefined : 'nameMissing';
  return isNameTaken(question, rows) ? 'nameTaken' : undefined;
}

function valueMistake(field: KeyField, value: Value = ''): MessageName | undefined {
  if (field.type === 'text' && value.length > (field.maxLength ?? Infinity)) return 'textTooLong';
  const isEmpty = typeof value === 'string' ? isBlank(value) : !value.length;
  if (!field.required || !isEmpty) return undefined;
  if (field.type === 'text') return 'textMissing';
  return field.type === 'select' ? 'optionMissing' : 'optionsMissing';
}

/** What keeps a question from being confirmed, by field, in the order of the screen. */
export function validateInput(question: Question, rows: Row[]): Map<string, MessageName> {
  const { action, input } = question;
  const checked: [string, MessageName | undefined][] = [
    ['name', nameMistake(question, rows)],
    ...(action.fields ?? []).map((field): [string, MessageName | undefined] => [
      field.name,
      valueMistake(field, input.values?.[field.name]),
    ]),
  ];
  return new Map(checked.filter((entry): entry is [string, MessageName] => !!entry[1]));
}

const trim = (text: string): string => (isBlank(text) ? '' : text.trim());

/** The question with the spaces around what was typed taken off. A value that is passed on is left as it is. */
export function trimmed({ action, input }: Question): Question {
  const { name, values } = input;
  const typed = action.fields?.filter(({ type }) => type === 'text') ?? [];
  return {
    action,
    input: {
      ...input,
      ...(name !== undefined && { name: trim(name) }),
      ...(values && {
        values: { ...values, ...valuesOf(typed, (field) => trim(String(values[field.name]))) },
      }),
    },
  };
}

/** Whether the question has a place for a refusal of `field`. */
export function hasField({ action, input }: Question, field: string | undefined): boolean {
  if (field === 'name') return (action.afterRefusal?.(input) ?? input).name !== undefined;
  return !!field && Object.hasOwn(input.values ?? {}, field);
}
