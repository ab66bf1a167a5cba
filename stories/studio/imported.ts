import { formatHex, parse } from 'culori';
import type { Draft } from './draft.js';
import { LONGEST_VALUE, parseValue } from './fields.js';

export interface NamedColour {
  name: string;
  value: string;
}

export interface Imported {
  /** Undefined if the file has only colours of its own to offer. */
  draft: Draft | undefined;
  /** Every colour of the file, by its name there. */
  colours: NamedColour[];
  /** What was not taken, and why: a sentence each. */
  left: string[];
  /** Where a value came from, or what was added to make the theme whole. */
  notes: string[];
}

/** The most groups, rules or aliases that may stand inside one another. */
export const DEEPEST = 32;
const MOST_LISTED = 12;

export const shortened = (name: string): string => (name.length > 60 ? `${name.slice(0, 60)}…` : name);

export function listed(names: string[]): string {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
  return names.slice(0, MOST_LISTED).map(shortened).join(', ') + more;
}

/** `value` as a colour to offer, if it is one that can be drawn without the host's page. */
export function asNamedColour(name: string, value: string): NamedColour[] {
  // culori also reads a bare 100 as #100, which in a file is a weight or a size.
  if (value.length > LONGEST_VALUE || /^[\da-f]+$/i.test(value) || !parse(value.toLowerCase())) return [];
  const parsed = parseValue('accent', value.toLowerCase());
  return 'value' in parsed && formatHex(parsed.value)
    ? [{ name: name.slice(0, LONGEST_VALUE), value: parsed.value }]
    : [];
}
