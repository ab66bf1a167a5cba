import type { StorybookConfig } from '@storybook/react-vite';

const config: StorybookConfig = {
  // Files with one title make one entry in the sidebar, in this order.
  stories: [
    '../stories/*.mdx',
    '../stories/*.stories.tsx',
    ...['ApiKeys', 'Questions', 'NewKey', 'Afterwards', 'Outcomes', 'Playground', 'KeyOnServer'].map(
      (name) => `../stories/keys/${name}.stories.tsx`,
    ),
  ],
  staticDirs: ['./public'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  framework: {
    name: '@storybook/react-vite',
    options: { builder: { viteConfigPath: '.storybook/vite.config.ts' } },
  },
  // The default reader does not follow `extends`, and every option is inherited.
  typescript: {
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      // Only these: the reader adds its notes to every object that a file exports.
      include: ['src/{regenerate,api-keys}/index.ts', 'src/regenerate/ConfirmRegenerateDialog.tsx'],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      propFilter: (prop) => !prop.parent?.fileName.includes('node_modules'),
    },
  },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
};
export default config;
