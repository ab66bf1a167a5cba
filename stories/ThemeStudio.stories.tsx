import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { Studio } from './studio/Studio.js';

export default {
  title: 'Theme Studio',
  parameters: { studio: true, controls: { disable: true }, options: { showPanel: false } },
} satisfies Meta;

export const ThemeStudio: StoryObj = {
  render: (_args, { globals }) => <Studio preset={globals.preset} locale={globals.locale} />,
  async play({ canvas }) {
    const exported = await canvas.findByRole<HTMLTextAreaElement>('textbox', { name: 'CSS' });
    await expect(exported.value).toContain(':root');
  },
};
