import type { Meta } from '@storybook/react-vite';
import { ApiKeys } from '../../src/index.js';
import { press, sees } from '../play.js';
import { sampleKeys } from '../sampleKeys.js';
import { argTypes, confirmed, oldKey, outcome, render, then, type Story } from './scenario.js';

export default {
  id: 'apikeys-afterwards',
  title: 'Components/ApiKeys',
  component: ApiKeys,
  argTypes,
  render,
} satisfies Meta<typeof ApiKeys>;

/** After a regenerate with a grace period, two rows have one name. Each is marked. */
export const JustRegenerated: Story = then(oldKey('expiring', { graceHours: [24] }), async () => {
  await press('acknowledge');
  await press('done');
  await sees('key-item', '[data-mark=replaced]');
});

/** After a revoke, a message takes the row’s place. */
export const Revoked: Story = confirmed('revoke', { keys: sampleKeys().slice(0, 2) }, 'notice', ':focus');

/** The backend’s list is late, so the kit draws a row for the new key meanwhile. */
export const NotListedYet: Story = then(confirmed('create', { lagMs: 3_600_000 }, 'new-key'), async () => {
  await press('acknowledge');
  await press('done');
  await sees('key-item', '[data-unlisted]');
});

/** A key was made, and its answer was lost. Nobody has it, and its row says so. */
export const Unseen: Story = then(outcome('key_lost', { faults: ['drop_after'] }), () =>
  press('cancel').then(() => sees('key-item', '[data-state=unseen]')),
);
