import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactElement } from 'react';
import { expect, waitFor } from 'storybook/test';
import {
  ConfirmRegenerateDialog,
  type ConfirmRegenerateDialogProps,
  type OutcomeCode,
} from '../src/index.js';
import { find, hurry, press, replace, sees } from './play.js';
import { rotateElsewhere, type Scenario } from './scenario.js';

function Host(props: ConfirmRegenerateDialogProps): ReactElement {
  const [open, setOpen] = useState(props.open);
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        The host’s own button
      </button>
      <ConfirmRegenerateDialog {...props} open={open} onOpenChange={setOpen} />
    </>
  );
}

export default {
  title: 'ConfirmRegenerateDialog',
  component: ConfirmRegenerateDialog,
  tags: ['autodocs'],
  args: { open: true },
  // On the docs page an open dialog would cover the text.
  render: (args, { viewMode }) => (
    <Host key={`${args.open}`} {...args} open={args.open && viewMode !== 'docs'} />
  ),
} satisfies Meta<typeof ConfirmRegenerateDialog>;

type Story = StoryObj<typeof ConfirmRegenerateDialog>;

const confirmed = (scenario: Scenario, then: () => Promise<unknown>): Story => ({
  parameters: { scenario },
  async play() {
    await press('confirm');
    await then();
  },
});

const outcome = (code: OutcomeCode, scenario: Scenario): Story =>
  confirmed(scenario, () => sees('error', `[data-code=${code}]`));

const copying = (state: string): Story =>
  confirmed({}, async () => {
    await press('copy');
    await sees('copy', `[data-state=${state}]`);
  });

export const Confirm: Story = { play: () => sees('cancel', ':focus') };

export const Pending: Story = confirmed({ fault: 'hang' }, () => sees('dialog', '[data-step=pending]'));

export const Slow: Story = {
  ...confirmed({ fault: 'hang' }, async () => {
    await find('dialog', '[data-step=pending]');
    await sees('cancel', ':not([aria-disabled])');
  }),
  beforeEach: hurry,
};

export const Reveal: Story = confirmed({}, async () => {
  await sees('copy', ':focus');
  await expect(await find('done')).toBeDisabled();
});

export const LongKey: Story = confirmed(
  {
    arrange({ client, syncline }) {
      const { regenerate } = client;
      client.regenerate = async (key) =>
        syncline.issue('user', (await regenerate(key)).padEnd(200, '0a1b2c3d'));
    },
  },
  async () => expect((await find('new-key')).textContent).toHaveLength(200),
);

// A played click is no gesture, so the real clipboard would refuse it.
export const Copied: Story = {
  ...copying('copied'),
  beforeEach: () => replace(navigator.clipboard ?? {}, 'writeText', async () => undefined),
};

export const CopyFailed: Story = {
  ...copying('failed'),
  beforeEach() {
    const undo = [replace(navigator, 'clipboard', undefined), replace(document, 'execCommand', () => false)];
    return () => undo.forEach((step) => step());
  },
};

export const NotSaved: Story = confirmed(
  { arrange: ({ storage }) => (storage.save = () => Promise.reject(new Error('Full'))) },
  () => sees('not-saved'),
);

export const OutcomeNoKey: Story = outcome('no_key', { arrange: ({ storage }) => storage.remove!() });

export const OutcomeOffline: Story = {
  ...outcome('offline', { arrange: ({ syncline }) => (syncline.down = true) }),
  beforeEach: () => replace(navigator, 'onLine', false),
};

export const OutcomeBusy: Story = outcome('busy', { arrange: rotateElsewhere });

export const OutcomeRateLimited: Story = confirmed({ fault: 'rate_limited' }, async () => {
  const error = await find('error', '[data-code=rate_limited]');
  // What happened, that the key works, and the countdown.
  await waitFor(() => expect(error.querySelectorAll('span span')).toHaveLength(3));
});

export const OutcomeForbidden: Story = outcome('forbidden', { fault: 'forbidden' });

export const OutcomeChangedElsewhere: Story = outcome('changed_elsewhere', {
  arrange({ client, storage, syncline }) {
    const { regenerate } = client;
    client.regenerate = async (key) => {
      await storage.save(syncline.issue());
      return regenerate(key);
    };
  },
});

export const OutcomeUnauthorized: Story = outcome('unauthorized', { fault: 'revoked' });
export const OutcomeFailed: Story = outcome('failed', { fault: 'server_error' });
export const OutcomeKeyLost: Story = outcome('key_lost', { fault: 'drop_after' });
export const OutcomeUnknown: Story = outcome('unknown', { fault: 'outage' });
