import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const src = join(import.meta.dirname, 'src');
const filesIn = (folder: string): string[] =>
  readdirSync(join(src, folder))
    .filter((name) => name.includes('.'))
    .map((name) => `${folder}/${name}`);
const entries = ['index.ts', 'core/index.ts', 'server/index.ts', 'testing/index.ts', ...filesIn('locales')];

/** The CSS ships as written: a host's bundler minifies it, and a designer can read it. */
const stylesheets: Plugin = {
  name: 'keyturn:stylesheets',
  generateBundle() {
    for (const fileName of ['styles.css', ...filesIn('presets')]) {
      this.emitFile({ type: 'asset', fileName, source: readFileSync(join(src, fileName)) });
    }
    // Lets `import 'keyturn/styles.css'` resolve under `noUncheckedSideEffectImports`.
    this.emitFile({ type: 'asset', fileName: 'css.d.ts', source: 'export {};\n' });
  },
};

/** Tests that drive a browser or an installer from Node. */
const slow = (name: string, globalSetup?: string): TestProjectInlineConfiguration => ({
  test: {
    name,
    globalSetup,
    include: [`test/${name}/*.test.*`],
    testTimeout: 120_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 15_000 } },
  },
});

export default defineConfig({
  plugins: [stylesheets],
  test: {
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/unit/*.test.*'],
          environment: 'jsdom',
          testTimeout: 30_000,
          isolate: false, // Starting jsdom takes longer than most files do.
          setupFiles: 'test/unit/setup.js',
        },
      },
      slow('browser'),
      slow('stories', 'test/stories/build.js'),
      slow('package'),
      slow('hosts', 'test/hosts/install.js'),
    ],
  },
  build: {
    target: 'es2022',
    minify: false,
    lib: {
      entry: Object.fromEntries(entries.map((file) => [file.replace('.ts', ''), join(src, file)])),
      formats: ['es'],
    },
    rolldownOptions: {
      external: /^(react|react-dom|@radix-ui|@tanstack)(\/|$)/,
      output: { chunkFileNames: 'chunks/[name].js' },
      // Rolldown keeps 'use client' on an entry, and warns all the same. A test reads the built file.
      checks: { moduleLevelDirective: false },
    },
  },
});
