import type { Decorator, Preview, StoryContext } from '@storybook/react-vite';
import { action } from 'storybook/actions';
import { maskKey } from '../src/core/index.js';
import { KeyturnProvider } from '../src/index.js';
import '../src/ui/styles.css';
import { isFramed, keepFocusOutside } from '../stories/framed.js';
import { languageName, locales } from '../stories/locales.js';
import '../stories/page.css';
import { presets, shadcnApp } from '../stories/presets.js';
import { Stage } from '../stories/scenario.js';
import { snippetFor } from '../stories/snippets.js';
import { DocsPage } from './DocsPage.js';
import { ThemedDocs } from './ThemedDocs.js';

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
        <div className={parameters.studio ? undefined : 'story sb-unstyled'}>
          <Story />
        </div>
      </Stage>
    </KeyturnProvider>
  );
};

const toolbar = (
  title: string,
  icon: string,
  values: string[],
  nameOf: (value: string) => string,
): object => ({
  description: title,
  toolbar: { icon, items: values.map((value) => ({ value, title: nameOf(value) })), dynamicTitle: true },
});

const preview: Preview = {
  decorators: [inHostPage],
  globalTypes: {
    theme: toolbar('Theme', 'mirror', ['light', 'dark'], (name) => (name === 'dark' ? 'Dark' : 'Light')),
    preset: toolbar('Preset', 'paintbrush', Object.keys(presets), (name) => `Preset: ${name}`),
    locale: toolbar('Language', 'globe', Object.keys(locales), languageName),
  },
  initialGlobals: { theme: 'light', preset: 'default', locale: 'en' },
  parameters: {
    layout: 'fullscreen',
    backgrounds: { disable: true },
    controls: { expanded: true },
    a11y: { test: 'error' },
    options: {
      storySort: {
        order: [
          'Welcome',
          'Components',
          [
            'SecuritySettings',
            'RegenerateKeyButton',
            'ConfirmRegenerateDialog',
            'RotationReminder',
            'ApiKeys',
          ],
          'Try a fault',
          'Theming',
        ],
      },
    },
    docs: {
      container: ThemedDocs,
      page: DocsPage,
      source: {
        language: 'tsx',
        transform: (_code: string, { id, args }: StoryContext) => snippetFor(id, args),
      },
    },
  },
};
export default preview;
