import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { RegenerateKeyButton } from '../src/index.js';
import { find, press, sees } from './play.js';

export default {
  title: 'RegenerateKeyButton',
  component: RegenerateKeyButton,
  tags: ['autodocs'],
} satisfies Meta<typeof RegenerateKeyButton>;

type Story = StoryObj<typeof RegenerateKeyButton>;

export const Ready: Story = { play: () => sees('trigger') };

export const OwnLabel: Story = {
  args: { children: 'Roll key' },
  play: async () => expect(await find('trigger')).toHaveTextContent('Roll key'),
};

export const Disabled: Story = {
  args: { disabled: true },
  play: async () => expect(await find('trigger')).toBeDisabled(),
};

export const Reveal: Story = {
  async play() {
    await press('trigger');
    await press('confirm');
    await sees('new-key');
  },
};
