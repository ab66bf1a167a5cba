import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactElement } from 'react';
import { ApiKeys, type ApiKeysProps, type Part, type ServiceOutcomeCode } from '../../src/index.js';
import {
  createMockKeyService,
  type MockKeyService,
  type MockKeyServiceOptions,
  type ServiceFault,
} from '../../src/testing/index.js';
import { fill, press, sees } from '../play.js';
import { groupedProps } from '../props.js';
import { accessField, manyKeys, sampleKeys } from '../sampleKeys.js';

export interface Backend extends MockKeyServiceOptions {
  faults?: (ServiceFault | null)[];
  arrange?: (service: MockKeyService) => unknown;
}

export function Host({
  backend,
  ...props
}: Omit<ApiKeysProps, 'service'> & { backend?: Backend }): ReactElement {
  const [service] = useState(() => {
    const { faults = [], arrange, ...options } = backend ?? {};
    const made = createMockKeyService({ keys: sampleKeys().slice(0, 1), ...options });
    made.failNext(...faults);
    arrange?.(made);
    return made;
  });
  return <ApiKeys {...props} service={service} />;
}

export const argTypes = groupedProps(
  ['children', 'maxAgeDays', 'headingLevel'],
  ['baseUrl', 'client', 'storage', 'onRegenerated'],
);

export const render: Meta<typeof ApiKeys>['render'] = (args, { parameters }) => (
  <Host {...args} backend={parameters.backend} />
);

export type Story = StoryObj<typeof ApiKeys>;

export const given = (backend: Backend, play: () => Promise<unknown>): Story => ({
  parameters: { backend },
  play: async () => void (await play()),
});
export const card = (state: string, backend: Backend): Story =>
  given(backend, () => sees('root', `[data-state=${state}]`));

/** Opens the question with `opener`, confirms it, and then expects a part. */
export const confirmed = (opener: Part, backend: Backend, part: Part, state?: string): Story =>
  given(backend, async () => {
    await press(opener);
    if (opener === 'create') await fill('name-input', 'Deploy');
    await press('confirm');
    await sees(part, state);
  });
export const then = (story: Story, more: () => Promise<unknown>): Story => ({
  ...story,
  async play(context) {
    await story.play!(context);
    await more();
  },
});
export const asked = (opener: Part, backend: Backend, field: Part): Story =>
  given(backend, () => press(opener).then(() => sees(field)));
export const outcome = (code: ServiceOutcomeCode, backend: Backend, opener: Part = 'create'): Story =>
  confirmed(opener, backend, 'error', `[data-code=${code}]`);
export const oldKey = (state: string, backend: Backend): Story =>
  confirmed('trigger', backend, 'old-key', `[data-state=${state}]`);
export const TWO_CALLS: Backend = { methods: ['create', 'revoke'] };

export const SCOPED: Backend = {
  methods: ['create', 'revoke', 'rename'],
  names: 'unique',
  fields: [accessField],
  keys: manyKeys(4),
};
