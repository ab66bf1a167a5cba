import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const FEATURES = ['regenerate', 'api-keys', 'server', 'lazy', 'testing'];
const NO_REACT = {
  group: ['react*', 'node:*', '@*/**'],
  message: 'This runs without React, and without Node.',
};

/** Keeps the files of `folder` from importing `folders`. docs/internals/architecture.md has the layout. */
const keepOut = (folder, folders, ...patterns) => ({
  files: [`src/${folder}/**`],
  ignores: ['src/core/index.ts'], // An entry of the package may import any folder.
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${folders.join('|')})/`,
            message: `src/${folder} must not depend on that folder.`,
          },
          ...patterns,
        ],
      },
    ],
  },
});
const otherFeatures = (own) => FEATURES.filter((feature) => feature !== own);

export default defineConfig(
  globalIgnores(['dist', 'storybook-static', '.cache']),
  { files: ['**/*.jsx'] }, // ESLint skips these unless they are named.
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**', 'stories/**'].map((glob) => `${glob}/*.{ts,tsx}`),
    ...reactHooks.configs.flat.recommended,
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: {
      'no-console': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    files: ['test/**'],
    // Vitest reads a fixture's needs from its first parameter, which is `{}` when it has none.
    rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] },
  },
  {
    files: ['docs/examples/**'],
    languageOptions: { globals: globals.jest },
    // A recipe names a prop to keep it out of the rest.
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  keepOut('regenerate', otherFeatures('regenerate')),
  keepOut('api-keys', otherFeatures('api-keys')),
  keepOut('api-keys/model', [...otherFeatures('api-keys'), 'dialog', 'ui', 'list', 'form'], NO_REACT),
  keepOut('server', [...otherFeatures('server'), 'dialog', 'ui'], NO_REACT),
  keepOut('lazy', ['server', 'testing']),
  keepOut('testing', ['dialog', 'ui'], NO_REACT),
  keepOut('dialog', FEATURES),
  keepOut('ui', [...FEATURES, 'dialog']),
  keepOut('locales', [...FEATURES, 'dialog', 'ui']),
  keepOut('core', [...FEATURES, 'dialog', 'ui', 'locales'], NO_REACT),
);
