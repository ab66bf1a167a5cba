import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { sees } from './play.js';
import { Board as MainStates } from './studio/Board.js';
import { Studio } from './studio/Studio.js';

export default {
  id: 'theme-studio',
  title: 'Theming/Theme Studio',
  parameters: { controls: { disable: true } },
} satisfies Meta;

/** A designer turns a brand's colour into a theme for light and dark. */
export const ThemeStudio: StoryObj = {
  parameters: { studio: true },
  render: (_args, { globals }) => (
    <Studio preset={globals.preset} locale={globals.locale} theme={globals.theme} />
  ),
  play: async ({ canvas }) =>
    expect(await canvas.findByRole('textbox', { name: 'Brand colour' })).toBeVisible(),
};

/** The main states at once, to judge a preset from the toolbar. The dialogs here send nothing. */
export const Board: StoryObj = {
  parameters: { scenario: { ageDays: 104 } },
  render: () => <MainStates />,
  play: () => sees('key-item'),
};
