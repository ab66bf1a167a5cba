import { Controls, Description, Primary, Title } from '@storybook/addon-docs/blocks';
import type { Decorator, Preview } from '@storybook/react-vite';
import { KeyturnProvider } from '../src/index.js';
import '../src/styles.css';
import { locales } from '../stories/locales.js';
import '../stories/page.css';
import { presets, shadcnApp } from '../stories/presets.js';
import { Stage } from '../stories/scenario.js';

// A simulated key is not worth a "Leave this page?" on every reload.
addEventListener('beforeunload', (event) => event.stopImmediatePropagation(), true);

const sheet = document.head.appendChild(document.createElement('style'));

const inHostPage: Decorator = (Story, { globals, parameters, id }) => {
  const dark = globals.theme === 'dark';
  // The studio has presets of its own.
  const preset = parameters.studio ? '' : (presets[globals.preset] ?? '');
  sheet.textContent = `html:root { color-scheme: ${dark ? 'dark' : 'light'} } ${shadcnApp(dark)} ${preset}`;
  return (
    <KeyturnProvider locale={locales[globals.locale]}>
      <Stage key={id} scenario={parameters.scenario}>
        <div className={parameters.studio ? undefined : 'story'}>
          <Story />
        </div>
      </Stage>
    </KeyturnProvider>
  );
};

const toolbar = (title: string, icon: string, items: string[]): object => ({
  description: title,
  toolbar: { icon, items: items.map((value) => ({ value, title: value })), dynamicTitle: true },
});

const preview: Preview = {
  decorators: [inHostPage],
  globalTypes: {
    theme: toolbar('Theme', 'mirror', ['light', 'dark']),
    preset: toolbar('Preset', 'paintbrush', Object.keys(presets)),
    locale: toolbar('Language', 'globe', Object.keys(locales)),
  },
  initialGlobals: { theme: 'light', preset: 'default', locale: 'en' },
  // The simulator supplies these, and the toolbar the language.
  argTypes: Object.fromEntries(
    ['baseUrl', 'client', 'storage', 'service', 'locale', 'container'].map((name) => [
      name,
      { control: false },
    ]),
  ),
  parameters: {
    layout: 'fullscreen',
    backgrounds: { disable: true },
    controls: { expanded: true },
    a11y: { test: 'error' },
    options: {
      storySort: {
        order: [
          'Welcome',
          'SecuritySettings',
          'RegenerateKeyButton',
          'ConfirmRegenerateDialog',
          'RotationReminder',
          'ApiKeys',
          'Key on your server',
          '*',
          'Theme Studio',
        ],
      },
    },
    docs: {
      page: () => (
        <>
          <Title />
          <Description />
          <Primary />
          <Controls />
        </>
      ),
    },
  },
};
export default preview;
