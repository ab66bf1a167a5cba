import type { Decorator, Preview, StoryContext } from '@storybook/react-vite';
import { action } from 'storybook/actions';
import { maskKey } from '../src/core/index.js';
import { KeyturnProvider } from '../src/index.js';
import '../src/ui/styles.css';
import { isFramed, keepFocusOutside } from '../stories/framed.js';
import { locales } from '../stories/locales.js';
import '../stories/page.css';
import { presets, shadcnApp } from '../stories/presets.js';
import { Stage } from '../stories/scenario.js';
import { snippetFor } from '../stories/snippets.js';
import { DocsPage } from './DocsPage.js';

// A simulated key is not worth a "Leave this page?" on every reload.
addEventListener('beforeunload', (event) => event.stopImmediatePropagation(), true);

if (isFramed) keepFocusOutside();

const listeners = {
  onEvent: action('onEvent'),
  onProblem: action('onProblem'),
  onRegenerated: (apiKey: string) => action('onRegenerated')(maskKey(apiKey)),
};

const sheet = document.head.appendChild(document.createElement('style'));

const inHostPage: Decorator = (Story, { globals, parameters, id, viewMode }) => {
  const dark = globals.theme === 'dark';
  // The studio has presets of its own.
  const preset = parameters.studio ? '' : (presets[globals.preset] ?? '');
  sheet.textContent = `html:root { color-scheme: ${dark ? 'dark' : 'light'} } ${shadcnApp(dark)} ${preset}`;
  const hasCaption = viewMode === 'story' && !isFramed && !parameters.studio;
  return (
    <KeyturnProvider
      {...listeners}
      locale={locales[globals.locale]}
      classNames={{ overlay: hasCaption ? 'under-caption' : undefined }}
    >
      {hasCaption && <p className="caption">{parameters.docs?.description?.story?.replaceAll('`', '')}</p>}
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
    ['baseUrl', 'client', 'storage', 'service', 'queryClient', 'locale', 'container', 'components'].map(
      (name) => [name, { control: false }],
    ),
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
          'Key in the browser',
          [
            'SecuritySettings',
            'RegenerateKeyButton',
            'ConfirmRegenerateDialog',
            'RotationReminder',
            'Playground',
          ],
          'Keys in your backend',
          [
            'One key for each user',
            'ApiKeys',
            'Questions',
            'The new key',
            'The list afterwards',
            'Outcomes',
            'Key on your server',
            'Playground',
          ],
          'Theming',
        ],
      },
    },
    docs: {
      page: DocsPage,
      source: {
        language: 'tsx',
        transform: (_code: string, { id, args }: StoryContext) => snippetFor(id, args),
      },
    },
  },
};
export default preview;
