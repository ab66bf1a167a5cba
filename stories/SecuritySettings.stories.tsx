import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { SecuritySettings } from '../src/index.js';
import { fill, find, press, sees } from './play.js';
import { ownComponents } from './ownComponents.js';
import { CARD_PROPS, groupedProps } from './props.js';
import { SAMPLE_END, type Scenario } from './scenario.js';

export default {
  id: 'securitysettings',
  title: 'Components/SecuritySettings',
  component: SecuritySettings,
  tags: ['autodocs'],
  argTypes: groupedProps([...CARD_PROPS, 'children']),
  parameters: {
    docsPage: {
      hint: 'Press Regenerate API Key. The service is simulated, so nothing real changes.',
      states: ['reminder', 'no-key', 'dead-key', 'own-components'],
    },
  },
} satisfies Meta<typeof SecuritySettings>;

type Story = StoryObj<typeof SecuritySettings>;
const given = (scenario: Scenario): Story => ({ parameters: { scenario } });
const noKey = given({ arrange: ({ storage }) => storage.remove!() });

async function paste(text: string): Promise<void> {
  await fill('key-input', text);
  await press('key-submit');
}

/** The card of a settings page. Press Regenerate API Key: the service is simulated. */
export const Ready: Story = { play: () => sees('current-key') };

/** The key was stored before the kit was added, so its real age is not known. */
export const FirstSeen: Story = {
  ...given({ arrange: ({ storage }) => (storage.firstSeen = () => true) }),
  play: () => sees('age'),
};

/** The storage is slow to answer. */
export const Loading: Story = {
  ...given({ arrange: ({ storage }) => (storage.load = () => new Promise(() => undefined)) }),
  play: () => sees('root', '[data-state=loading]'),
};

/** This browser holds no key, so the person can paste one. */
export const NoKey: Story = { ...noKey, play: () => sees('key-input') };

/** The key was regenerated on another device, and Syncline no longer accepts this one. */
export const DeadKey: Story = {
  ...given({ arrange: ({ syncline }) => syncline.issue() }),
  play: () => sees('root', '[data-state=dead]'),
};

/** Storage cannot be read: the browser blocks it, or the backend is down. */
export const StorageBlocked: Story = {
  ...given({ arrange: ({ storage }) => (storage.load = () => Promise.reject(new Error('Blocked'))) }),
  play: () => sees('notice'),
};

/** The person pastes a key that Syncline does not accept. */
export const PasteRefused: Story = {
  ...noKey,
  async play() {
    await paste('sk_user_not_this_one');
    await sees('key-problem', '[data-state=pasteRefused]');
  },
};

let workingKey = '';

/** The person pastes a whole header line, and the key is found in it. */
export const PasteAccepted: Story = {
  ...given({
    arrange({ storage, syncline }) {
      workingKey = syncline.keyOf();
      storage.remove!();
    },
  }),
  async play() {
    await paste(`X-API-Key: "${workingKey}"`);
    await expect(await find('current-key')).toHaveTextContent(SAMPLE_END);
  },
};

/** The key is more than 90 days old. */
export const Reminder: Story = { ...given({ ageDays: 104 }), play: () => sees('reminder') };

/** The person has regenerated, saved the key and pressed Done. */
export const AfterRegenerating: Story = {
  async play() {
    for (const part of ['trigger', 'confirm', 'acknowledge', 'done'] as const) await press(part);
    await expect(await find('trigger', ':focus')).toBeVisible();
    await expect(await find('current-key')).not.toHaveTextContent(SAMPLE_END);
  },
};

/** The person has pressed Done, and a slow backend is still saving the new key. */
export const Saving: Story = {
  ...given({ arrange: ({ storage }) => (storage.save = () => new Promise(() => undefined)) }),
  async play() {
    for (const part of ['trigger', 'confirm', 'acknowledge', 'done'] as const) await press(part);
    await sees('root', '[data-state=saving]');
  },
};

/** The host gives its own card and button through `components`, and the kit is drawn with them. */
export const OwnComponents: Story = {
  args: { components: ownComponents },
  play: async () => expect(await find('trigger')).toHaveClass('acme-button'),
};

/** The host has turned our styles off, and has not added its own yet. */
export const Unstyled: Story = {
  args: { unstyled: true },
  play: async () => expect(await find('root')).not.toHaveClass('keyturn-root'),
};
