import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { RotationReminder } from '../src/index.js';
import { press, sees } from './play.js';

export default {
  title: 'RotationReminder',
  component: RotationReminder,
  tags: ['autodocs'],
  parameters: { scenario: { ageDays: 91 } },
} satisfies Meta<typeof RotationReminder>;

type Story = StoryObj<typeof RotationReminder>;

const expectNoReminder = async (): Promise<void> =>
  expect(document.querySelector('[data-keyturn=reminder]')).toBeNull();

export const Due: Story = { play: () => sees('reminder') };

/** Day 90: it renders nothing. */
export const NotDue: Story = { parameters: { scenario: { ageDays: 90 } }, play: expectNoReminder };

export const Snoozed: Story = {
  async play() {
    await press('snooze');
    await expectNoReminder();
  },
};

export const Confirm: Story = {
  async play() {
    await press('rotate-now');
    await sees('dialog', '[data-step=confirm]');
  },
};
