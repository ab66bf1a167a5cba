import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { RotationReminder } from '../src/index.js';
import { press, sees } from './play.js';
import { groupedProps } from './props.js';

export default {
  id: 'rotationreminder',
  title: 'Components/RotationReminder',
  component: RotationReminder,
  tags: ['autodocs'],
  argTypes: groupedProps(['maxAgeDays'], ['children']),
  parameters: {
    scenario: { ageDays: 91 },
    docsPage: {
      hint: 'Press Regenerate Now, or snooze it. The service is simulated.',
      states: ['not-due'],
      dialogs: ['confirm'],
    },
  },
  render: (args) => (
    <>
      <RotationReminder {...args} />
      <p className="host-content">The rest of the host’s page</p>
    </>
  ),
} satisfies Meta<typeof RotationReminder>;

type Story = StoryObj<typeof RotationReminder>;

const expectNoReminder = async (): Promise<void> =>
  expect(document.querySelector('[data-keyturn=reminder]')).toBeNull();

/** The key has turned 91 days old. The reminder stands above any page of the app. */
export const Due: Story = { play: () => sees('reminder') };

/** On day 90 the reminder draws nothing, so the page begins at the top. */
export const NotDue: Story = { parameters: { scenario: { ageDays: 90 } }, play: expectNoReminder };

/** The person has put the reminder off for a week, and it is gone. */
export const Snoozed: Story = {
  async play() {
    await press('snooze');
    await expectNoReminder();
  },
};

/** The person has pressed Regenerate Now. */
export const Confirm: Story = {
  async play() {
    await press('rotate-now');
    await sees('dialog', '[data-step=confirm]');
  },
};
