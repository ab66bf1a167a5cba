import { DAY_MS } from '../src/core/age.js';
import type { KeyField, KeyInfo, KeyOption } from '../src/index.js';

const inDays = (days: number): Date => new Date(Date.now() + days * DAY_MS);

/** One key in each state that a list alone can give. */
export const sampleKeys = (): Partial<KeyInfo>[] => [
  { name: 'Production', hint: 'sk_test_••••••••c25e', createdAt: inDays(-12.5), lastUsedAt: inDays(-0.01) },
  { name: 'CI', hint: 'sk_test_••••••••91af', createdAt: inDays(-104.5), lastUsedAt: inDays(-2.5) },
  { name: 'Staging', hint: 'sk_test_••••••••07d3', createdAt: inDays(-27.5), expiresAt: inDays(3) },
  { name: 'Laptop', hint: 'sk_test_••••••••b6e8', createdAt: inDays(-40.5), expiresAt: inDays(-10.5) },
];

const LEVELS = ['Read', 'Write'];
const level = (label: string): { label: string; options: KeyOption[] } => ({
  label,
  options: LEVELS.map((name) => ({ value: `${name}:${label}`.toLowerCase(), label: name })),
});

export const accessField: KeyField = {
  name: 'scopes',
  label: 'Access',
  type: 'levels',
  required: true,
  groups: ['Projects', 'Members', 'Billing'].map(level),
  defaultValue: ['read:projects'],
};

export const environmentField: KeyField = {
  name: 'environment',
  label: 'Environment',
  type: 'select',
  required: true,
  options: [
    { value: 'test', label: 'Test', description: 'Nothing is charged.' },
    { value: 'live', label: 'Live' },
  ],
  defaultValue: 'test',
};

export const noteField: KeyField = {
  name: 'note',
  label: 'Note',
  type: 'text',
  maxLength: 200,
  description: 'For your team.',
};

const RESOURCES =
  'alerts builds charges customers domains events files invoices logs members payouts projects refunds teams webhooks'.split(
    ' ',
  );

export const sixtyScopes: KeyField = {
  name: 'scopes',
  label: 'Scopes',
  type: 'checkboxes',
  required: true,
  options: RESOURCES.flatMap((resource) =>
    ['list', 'read', 'write', 'delete'].map((verb) => ({
      value: `${resource}.${verb}`,
      label: `${resource}.${verb}`,
    })),
  ),
};

const SCOPE_SETS = [
  ['read:projects'],
  ['write:projects', 'read:members'],
  ['write:projects', 'write:members', 'read:billing', 'legacy:export', 'legacy:import'],
];

/** `count` keys with values for `accessField`. The fifth is disabled. */
export const manyKeys = (count: number): (Partial<KeyInfo> & { scopes?: string[] })[] =>
  Array.from({ length: count }, (_, index) => ({
    ...(sampleKeys()[index] ?? {
      name: `${RESOURCES[index % RESOURCES.length]}-worker-${index}`,
      createdAt: inDays(-index - 0.5),
      lastUsedAt: inDays(-index / 3),
      isDisabled: index === 4,
    }),
    scopes: SCOPE_SETS[index % SCOPE_SETS.length],
  }));
