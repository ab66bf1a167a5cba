import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const src = join(import.meta.dirname, 'src');
const filesIn = (folder: string): string[] =>
  readdirSync(join(src, folder))
    .filter((name) => name.includes('.'))
    .map((name) => `${folder}/${name}`);
const entries = [
  'index.ts',
  'lazy/index.ts',
  'core/index.ts',
  'server/index.ts',
  'testing/index.ts',
  ...filesIn('locales'),
];

/** The CSS ships as written: a host's bundler minifies it, and a designer can read it. */
const assets: Plugin = {
  name: 'keyturn:assets',
  generateBundle({ format }) {
    const emit = (fileName: string, source: string | Buffer): string =>
      this.emitFile({ type: 'asset', fileName, source });
    // Lets `import 'keyturn/styles.css'` resolve under `noUncheckedSideEffectImports`.
    emit('css.d.ts', 'export {};\n');
    if (format === 'cjs') return void emit('package.json', '{ "type": "commonjs", "sideEffects": false }\n');
    for (const file of ['ui/styles.css', ...filesIn('ui/presets')])
      emit(file.replace('ui/', ''), readFileSync(join(src, file)));
  },
};

/** One file per module, so that a host's bundler can leave a lazy route's code out of its shell. */
const output = (format: 'es' | 'cjs', dir: string): Rolldown.OutputOptions => ({
  format,
  dir,
  preserveModules: true,
  preserveModulesRoot: src,
  entryFileNames: '[name].js',
  exports: 'named',
  // On each module too: a bundler may skip the entry and import them directly.
  banner: ({ name }) =>
    /^(index$|(regenerate|api-keys|lazy|dialog|ui)\/)/.test(name) ? "'use client';" : '',
});

type Project = TestProjectInlineConfiguration;

/** The package's tests that draw its components. */
const RELEASE_TESTS = 'test/package/*.test.jsx';

const inJsdom = (name: string, options: Project['test']): Project => ({
  test: {
    name,
    environment: 'jsdom',
    testTimeout: 30_000,
    isolate: false, // Starting jsdom takes longer than most files do.
    execArgv: [
      // React makes much short-lived garbage.
      '--min-semi-space-size=128',
      '--max-semi-space-size=128',
      // V8 then optimises only the hottest code. Its compiler competes with the other worker for a core.
      '--interrupt-budget=1000000',
    ],
    deps: { interopDefault: false }, // Otherwise each use of an import from React goes through a proxy.
    setupFiles: 'test/unit/support/setup.js',
    ...options,
  },
});

/** Tests that drive a browser or an installer from Node. */
const slow = (name: string, options?: Project['test']): Project => ({
  test: {
    name,
    include: [`test/${name}/*.test.*`],
    // Node loads the built package itself, as in a host's tests, with no transform by Vite.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 15_000 } },
    ...options,
  },
});

export default defineConfig({
  plugins: [assets],
  test: {
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: '100%',
    projects: [
      inJsdom('unit', { include: ['test/unit/**/*.test.*'] }),
      inJsdom('models', {
        include: ['test/unit/**/model*.test.*', 'test/unit/core/service/reader.test.jsx'],
        provide: { isLongRun: true }, // See modelRuns.js.
      }),
      inJsdom('releases', {
        include: [RELEASE_TESTS],
        testTimeout: 120_000,
        // Node loads the built package, except `lazy/`: Vitest can reset only the modules that it loads itself.
        server: { deps: { external: [/\/dist\/(?!lazy\/)/] } },
      }),
      slow('browser', { isolate: false }), // A worker's files share one Chromium.
      slow('stories', { globalSetup: 'test/stories/build.js' }),
      slow('package', { isolate: false, exclude: [RELEASE_TESTS] }), // They share one load of TypeScript.
      slow('hosts', { globalSetup: 'test/hosts/install.js' }),
    ],
  },
  build: {
    target: 'es2022',
    minify: false,
    sourcemap: true,
    lib: {
      entry: Object.fromEntries(entries.map((file) => [file.replace('.ts', ''), join(src, file)])),
    },
    rolldownOptions: {
      external: /^(react|react-dom|@radix-ui|@tanstack)(\/|$)/,
      output: [output('es', 'dist'), output('cjs', 'dist/cjs')],
    },
  },
});
