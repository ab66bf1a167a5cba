import type { Meta } from '@storybook/react-vite';
import { takeLock } from '../../src/core/lock.js';
import { ApiKeys } from '../../src/index.js';
import { argTypes, outcome, render, type Story } from './scenario.js';

export default {
  id: 'apikeys-outcomes',
  title: 'Components/ApiKeys',
  component: ApiKeys,
  argTypes,
  render,
} satisfies Meta<typeof ApiKeys>;

/** The backend refused a revoke, and yet the key has left the list. */
export const OutcomeListDisagrees: Story = outcome('unknown', { faults: ['resend_refused'] }, 'revoke');

/** The session ended before Confirm. */
export const OutcomeSignedOut: Story = outcome('signed_out', { faults: ['signed_out'] });

/** The person may see the keys, and may not revoke them. */
export const OutcomeForbidden: Story = outcome('forbidden', { faults: ['forbidden'] }, 'revoke');

/** Too many requests. Try Again waits for as long as the backend asked. */
export const OutcomeRateLimited: Story = outcome('rate_limited', { faults: ['rate_limited'] });

/** The backend refuses, in its own words. */
export const OutcomeRefused: Story = outcome('refused', { faults: ['refused'] });

/** Another tab is changing this account’s keys. */
export const OutcomeBusy: Story = outcome('busy', { arrange: ({ id }) => takeLock(`service:${id}`) });

/** The connection dropped, and the list shows that nothing happened. */
export const OutcomeFailed: Story = outcome('failed', { faults: ['drop_before'] });

/** The connection dropped after the key was made. */
export const OutcomeKeyLost: Story = outcome('key_lost', { faults: ['drop_after'] });

/** The connection dropped, and the list cannot be read either. */
export const OutcomeUnknown: Story = outcome('unknown', { faults: ['outage'] });

/** A colleague revoked the key while the question was open. */
export const OutcomeChangedElsewhere: Story = outcome(
  'changed_elsewhere',
  {
    // A colleague revokes it as the question opens.
    arrange(service) {
      const { list } = service;
      service.list = () => (document.querySelector('[data-keyturn=dialog]') ? Promise.resolve([]) : list());
    },
  },
  'trigger',
);
