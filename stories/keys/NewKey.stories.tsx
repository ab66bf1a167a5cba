import type { Meta } from '@storybook/react-vite';
import { ApiKeys } from '../../src/index.js';
import { press, sees } from '../play.js';
import { argTypes, confirmed, given, oldKey, render, TWO_CALLS, type Story } from './scenario.js';

export default {
  id: 'apikeys-new-key',
  title: 'Components/ApiKeys',
  component: ApiKeys,
  argTypes,
  render,
} satisfies Meta<typeof ApiKeys>;

/** The key has arrived. This is the only time that it is shown. */
export const Created: Story = confirmed('create', {}, 'new-key');

/** The backend has no names, and gives an id with its secret. */
export const KeyPair: Story = given(
  { names: 'none', keys: [], extrasOf: () => [{ label: 'Access key ID', value: 'KTEXAMPLE7Q2M4ZP' }] },
  async () => {
    await press('create');
    await press('confirm');
    await sees('extra');
  },
);

/** The backend made the key and could not store it. */
export const NotSaved: Story = confirmed('create', { faults: ['not_saved'] }, 'not-saved');

/** The list says that the key just made has already expired. */
export const NewKeyExpired: Story = confirmed(
  'create',
  {
    arrange: (service) =>
      (service.create = async ({ name }) => service.add({ name, expiresAt: '2020-01-01' })),
  },
  'notice',
);

/** The new key is here, and the old one is still being revoked. */
export const OldKeyChecking: Story = oldKey('checking', { ...TWO_CALLS, faults: [null, 'hang'] });

/** A regenerate that went as planned. */
export const OldKeyStopped: Story = oldKey('stopped', {});

/** The person gave the old key a day of grace. */
export const OldKeyExpiring: Story = oldKey('expiring', { graceHours: [24] });

/** The new key was made, and the revoke of the old one never reached the backend. */
export const OldKeyActive: Story = oldKey('active', { ...TWO_CALLS, faults: [null, 'drop_before'] });

/** The session ended between making the new key and revoking the old one. */
export const OldKeyUnknown: Story = oldKey('unknown', { ...TWO_CALLS, faults: [null, 'signed_out'] });

/** The new key could not be stored, so the old one was left alive. */
export const OldKeyLeft: Story = oldKey('active', { ...TWO_CALLS, faults: ['not_saved'] });

/** The backend refused to revoke the old key, and said why. */
export const OldKeyRefused: Story = oldKey('active', { ...TWO_CALLS, faults: [null, 'refused'] });
