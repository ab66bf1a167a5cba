import type { Meta } from '@storybook/react-vite';
import { ApiKeys } from '../../src/index.js';
import { hurry, press, sees } from '../play.js';
import { accessField, environmentField, noteField, sixtyScopes } from '../sampleKeys.js';
import {
  argTypes,
  asked,
  confirmed,
  outcome,
  render,
  SCOPED,
  then,
  TWO_CALLS,
  type Story,
} from './scenario.js';

export default {
  id: 'apikeys-questions',
  title: 'Components/ApiKeys',
  component: ApiKeys,
  argTypes,
  render,
} satisfies Meta<typeof ApiKeys>;

/** The person has pressed Create Key. */
export const Create: Story = asked('create', { lifetimeDays: [30, 90, null] }, 'lifetime');

/** The backend needs more than a name: a select, a text and levels of access. */
export const CreateWithFields: Story = asked(
  'create',
  { fields: [environmentField, noteField, accessField] },
  'field',
);

/** A backend with 60 scopes. The buttons stay in sight, and Enter confirms. */
export const SixtyScopes: Story = asked('create', { fields: [sixtyScopes] }, 'field');

/** The person confirms with no name. */
export const NameMissing: Story = then(asked('create', {}, 'name-input'), () =>
  press('confirm').then(() => sees('name-input', '[aria-invalid=true]')),
);

/** The person confirms with no scope, where one is required. */
export const ScopesMissing: Story = confirmed('create', { fields: [sixtyScopes] }, 'option', ':focus');

/** The backend refuses the name. Every entry is kept. */
export const NameRefused: Story = confirmed(
  'create',
  { faults: ['refused_name'] },
  'name-input',
  '[aria-invalid=true]',
);

/** The backend refuses a second key of this name. Try Again offers a name field. */
export const NameTaken: Story = then(outcome('refused', { ...TWO_CALLS, uniqueNames: true }, 'trigger'), () =>
  press('retry').then(() => sees('name-input')),
);

/** The backend can keep the old key alive for a while, so the person chooses how long. */
export const Regenerate: Story = asked('trigger', { graceHours: [24, 0] }, 'grace');

/** Regenerating where names are unique: a free name is offered, and the scopes carry over. */
export const RegenerateWithScopes: Story = asked('trigger', SCOPED, 'name-input');

/** The person has pressed Rename. */
export const Rename: Story = asked('rename', SCOPED, 'name-input');

/** The person has pressed Revoke, on a key that was used minutes ago. */
export const Revoke: Story = asked('revoke', {}, 'confirm');

/** The request is on its way. Nothing closes the dialog now. */
export const Pending: Story = confirmed('create', { faults: ['hang'] }, 'dialog', '[data-step=pending]');

/** The request has taken ten seconds, so the dialog can be closed while it goes on. */
export const Slow: Story = {
  ...confirmed('revoke', { faults: ['hang'] }, 'cancel', ':not([aria-disabled])'),
  beforeEach: hurry,
};
