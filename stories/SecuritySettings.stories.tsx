import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent } from 'storybook/test';
import { SecuritySettings } from '../src/index.js';
import { find, press, sees } from './play.js';
import { SAMPLE_KEY, type Scenario } from './scenario.js';

export default {
  title: 'SecuritySettings',
  component: SecuritySettings,
  tags: ['autodocs'],
} satisfies Meta<typeof SecuritySettings>;

type Story = StoryObj<typeof SecuritySettings>;
const given = (scenario: Scenario): Story => ({ parameters: { scenario } });
const noKey = given({ arrange: ({ storage }) => storage.remove!() });

async function paste(text: string): Promise<void> {
  await press('key-input');
  await userEvent.paste(text);
  await press('key-submit');
}

export const Ready: Story = { play: () => sees('current-key') };

export const FirstSeen: Story = {
  ...given({ arrange: ({ storage }) => (storage.firstSeen = () => true) }),
  play: () => sees('age'),
};

export const Loading: Story = {
  ...given({ arrange: ({ storage }) => (storage.load = () => new Promise(() => undefined)) }),
  play: () => sees('root', '[data-state=loading]'),
};

export const NoKey: Story = { ...noKey, play: () => sees('key-input') };

export const DeadKey: Story = {
  ...given({ arrange: ({ syncline }) => syncline.issue() }),
  play: () => sees('root', '[data-state=dead]'),
};

export const StorageBlocked: Story = {
  ...given({ arrange: ({ storage }) => (storage.load = () => Promise.reject(new Error('Blocked'))) }),
  play: () => sees('notice'),
};

export const PasteRefused: Story = {
  ...noKey,
  async play() {
    await paste('sk_user_not_this_one');
    await sees('key-problem', '[data-state=pasteRefused]');
  },
};

export const PasteAccepted: Story = {
  ...noKey,
  async play() {
    await paste(`X-API-Key: "${SAMPLE_KEY}"`);
    await expect(await find('current-key')).toHaveTextContent(SAMPLE_KEY.slice(-4));
  },
};

export const Reminder: Story = { ...given({ ageDays: 104 }), play: () => sees('reminder') };

export const AfterRegenerating: Story = {
  async play() {
    for (const part of ['trigger', 'confirm', 'acknowledge', 'done'] as const) await press(part);
    await expect(await find('trigger', ':focus')).toBeVisible();
    await expect(await find('current-key')).not.toHaveTextContent(SAMPLE_KEY.slice(-4));
  },
};

export const Unstyled: Story = {
  args: { unstyled: true },
  play: async () => expect(await find('root')).not.toHaveClass('keyturn-root'),
};
