import type { ArgTypes } from '@storybook/react-vite';

const SHARED = {
  'A key in the browser': ['baseUrl', 'client', 'storage'],
  'Words and links': ['locale', 'messages', 'getKeyUrl'],
  Look: ['theme', 'className', 'classNames', 'components', 'unstyled', 'container'],
  Events: ['onRegenerated', 'onDone', 'onEvent', 'onProblem', 'audit', 'queryClient'],
};

/** Every component's type has these, and only some components use them. */
export const CARD_PROPS = ['checkOnMount', 'maxAgeDays', 'maskKey', 'headingLevel'];

/** The simulator supplies these, and the toolbar the language. */
const NO_CONTROL = [
  'baseUrl',
  'client',
  'storage',
  'service',
  'queryClient',
  'locale',
  'container',
  'components',
];

/** Groups a component's `own` props and the shared ones, less those that it `lacks`. Their texts and defaults come from its types. */
export function groupedProps(own: string[], lacks: string[] = []): Partial<ArgTypes> {
  const argTypes: Partial<ArgTypes> = {};
  for (const [category, names] of Object.entries({ 'This component': [...own, 'service'], ...SHARED }))
    for (const name of names)
      argTypes[name] = { table: { category }, ...(NO_CONTROL.includes(name) && { control: false }) };
  // The types are read from a component's first signature, which is for a service with `revoke`.
  if (!lacks.includes('storage'))
    argTypes.service = {
      ...argTypes.service,
      type: { name: 'other', value: 'SingleKeyServiceLike', required: false },
      table: { category: 'This component', type: { summary: 'SingleKeyServiceLike' } },
    };
  for (const name of [...CARD_PROPS, ...lacks])
    if (!own.includes(name)) argTypes[name] = { table: { disable: true } };
  return argTypes;
}
