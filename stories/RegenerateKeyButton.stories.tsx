import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { RegenerateKeyButton } from '../src/index.js';
import { find, press, sees } from './play.js';
import { groupedProps } from './props.js';

export default {
  id: 'regeneratekeybutton',
  title: 'Components/RegenerateKeyButton',
  component: RegenerateKeyButton,
  tags: ['autodocs'],
  argTypes: {
    ...groupedProps(['disabled']),
    children: { control: 'text', table: { category: 'This component' } },
  },
  parameters: {
    docsPage: {
      hint: 'Press it. The service is simulated, so nothing real changes.',
      states: ['own-label', 'disabled'],
      dialogs: ['reveal'],
    },
  },
} satisfies Meta<typeof RegenerateKeyButton>;

type Story = StoryObj<typeof RegenerateKeyButton>;

/** The button alone, for a host that has its own card. Press it: the service is simulated. */
export const Ready: Story = { play: () => sees('trigger') };

/** The host gives it a label of its own. */
export const OwnLabel: Story = {
  args: { children: 'Roll key' },
  play: async () => expect(await find('trigger')).toHaveTextContent('Roll key'),
};

/** The host has turned it off, as for a person who may not regenerate. */
export const Disabled: Story = {
  args: { disabled: true },
  play: async () => expect(await find('trigger')).toBeDisabled(),
};

/** The person has pressed it and confirmed. */
export const Reveal: Story = {
  async play() {
    await press('trigger');
    await press('confirm');
    await sees('new-key');
  },
};
