import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbid = (files, group, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});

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
  forbid(
    ['src/core/**', 'src/server/**', 'src/testing/**'],
    ['react*', 'node:*', '@*/**', '**/hooks/*', '**/components/**'],
    'This runs without React, and without Node.',
  ),
  forbid(
    ['src/hooks/*'],
    ['@radix-ui/*', '../components/**'],
    'Imports point one way: components, hooks, core.',
  ),
);
