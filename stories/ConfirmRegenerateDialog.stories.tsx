import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useEffectEvent, useRef, useState, type ReactElement } from 'react';
import { useArgs } from 'storybook/preview-api';
import { expect, waitFor } from 'storybook/test';
import {
  ConfirmRegenerateDialog,
  type ConfirmRegenerateDialogProps,
  type OutcomeCode,
} from '../src/index.js';
import { find, hurry, press, replace, sees } from './play.js';
import { groupedProps } from './props.js';
import { rotateElsewhere, type Scenario } from './scenario.js';

/** A host with a button and a state of its own, which follows `open` when that changes. */
function OwnButton({ open, onOpenChange, ...props }: ConfirmRegenerateDialogProps): ReactElement {
  const [isOpen, setOpen] = useState(open);
  const button = useRef<HTMLButtonElement>(null);
  const lastOpen = useRef(open);
  useEffect(() => {
    if (open === lastOpen.current) return;
    lastOpen.current = open;
    // So that focus returns here: Storybook's `open` control does not follow its value while it has focus.
    if (open && !isOpen) button.current?.focus({ preventScroll: true });
    setOpen(open);
  }, [open, isOpen]);
  function change(value: boolean): void {
    setOpen(value);
    onOpenChange?.(value);
  }
  return (
    <>
      <button ref={button} type="button" onClick={() => change(true)}>
        Your app’s own button
      </button>
      <ConfirmRegenerateDialog {...props} open={isOpen} onOpenChange={change} />
    </>
  );
}

/** Calls the latest `onLeave` when the story leaves the page. */
function Leaving({ onLeave }: { onLeave?: () => void }): null {
  const leave = useEffectEvent(() => onLeave?.());
  useEffect(() => () => leave(), []);
  return null;
}

export default {
  id: 'confirmregeneratedialog',
  title: 'Components/ConfirmRegenerateDialog',
  component: ConfirmRegenerateDialog,
  tags: ['autodocs'],
  argTypes: groupedProps(['open', 'onOpenChange'], ['children']),
  args: { open: true },
  parameters: {
    docsPage: {
      hint: 'Press the button to open it. The service is simulated, so nothing real changes.',
      dialogs: ['confirm', 'reveal', 'not-saved', 'outcome-key-lost'],
    },
  },
  render: function Host(args, { viewMode, initialArgs }) {
    const [, updateArgs, resetArgs] = useArgs();
    // Args outlast a visit, and Docs shares them with Closed. So only Docs writes `open`, and each visit puts it back.
    const onOpenChange = viewMode === 'docs' ? (open: boolean) => updateArgs({ open }) : undefined;
    return (
      <>
        <OwnButton {...args} onOpenChange={onOpenChange} />
        <Leaving onLeave={args.open === initialArgs.open ? undefined : () => resetArgs(['open'])} />
      </>
    );
  },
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

/** The app has its own button, which sets `open`. Press it: the service is simulated. */
export const Closed: Story = { args: { open: false } };

/** The question. Focus is on Cancel, so a stray Enter does no harm. */
export const Confirm: Story = { play: () => sees('cancel', ':focus') };

/** The request is on its way. Nothing closes the dialog now. */
export const Pending: Story = confirmed({ fault: 'hang' }, () => sees('dialog', '[data-step=pending]'));

/** The request has taken ten seconds, so the dialog can be closed while it goes on. */
export const Slow: Story = {
  ...confirmed({ fault: 'hang' }, async () => {
    await find('dialog', '[data-step=pending]');
    await sees('cancel', ':not([aria-disabled])');
  }),
  beforeEach: hurry,
};

/** The key has arrived. Done waits until it is copied, or the box is ticked. */
export const Reveal: Story = confirmed({}, async () => {
  await sees('copy', ':focus');
  await expect(await find('done')).toBeDisabled();
});

/** The service gives a key of 200 characters. */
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

/** The person has pressed Copy. */
export const Copied: Story = {
  async play(context) {
    // A played click is no gesture, so the real clipboard would refuse it. A person's own press gets the real one.
    const restore = replace(navigator, 'clipboard', { writeText: async () => undefined });
    try {
      await copying('copied').play!(context);
    } finally {
      restore();
    }
  },
};

/** The browser refuses the clipboard, as some frames and policies do. */
export const CopyFailed: Story = {
  ...copying('failed'),
  beforeEach() {
    const undo = [replace(navigator, 'clipboard', undefined), replace(document, 'execCommand', () => false)];
    return () => undo.forEach((step) => step());
  },
};

/** The storage is full, so the key on screen is the only copy. */
export const NotSaved: Story = confirmed(
  { arrange: ({ storage }) => (storage.save = () => Promise.reject(new Error('Full'))) },
  () => sees('not-saved'),
);

/** The person signed out in another tab before confirming. */
export const OutcomeNoKey: Story = outcome('no_key', { arrange: ({ storage }) => storage.remove!() });

/** The browser is offline, so nothing was sent. */
export const OutcomeOffline: Story = {
  ...outcome('offline', { arrange: ({ syncline }) => (syncline.down = true) }),
  beforeEach: () => replace(navigator, 'onLine', false),
};

/** Another tab is already regenerating this key. */
export const OutcomeBusy: Story = outcome('busy', { arrange: rotateElsewhere });

/** Too many tries. Try Again waits for as long as Syncline asked. */
export const OutcomeRateLimited: Story = confirmed({ fault: 'rate_limited' }, async () => {
  const error = await find('error', '[data-code=rate_limited]');
  // What happened, that the key works, and the countdown.
  await waitFor(() => expect(error.querySelectorAll('span span')).toHaveLength(3));
});

/** Syncline does not let this key regenerate itself. */
export const OutcomeForbidden: Story = outcome('forbidden', { fault: 'forbidden' });

/** Another tab got there first, and the newer key is already stored. */
export const OutcomeChangedElsewhere: Story = outcome('changed_elsewhere', {
  arrange({ client, storage, syncline }) {
    const { regenerate } = client;
    client.regenerate = async (key) => {
      await storage.save(syncline.issue());
      return regenerate(key);
    };
  },
});

/** The key was revoked before the person confirmed. */
export const OutcomeUnauthorized: Story = outcome('unauthorized', { fault: 'revoked' });

/** Syncline failed, and a check shows that the old key still works. */
export const OutcomeFailed: Story = outcome('failed', { fault: 'server_error' });

/** The connection dropped after the key was regenerated, so nobody has the new one. */
export const OutcomeKeyLost: Story = outcome('key_lost', { fault: 'drop_after' });

/** The request and the check after it both failed. */
export const OutcomeUnknown: Story = outcome('unknown', { fault: 'outage' });
