import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { ROOT } from '../support/shell.js';

const gzipped = (chunks) =>
  [...chunks].reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);

/** Builds an app with Vite. `bytes` is its first load: `main.js`, and all that this imports at once. */
export async function measureFirstLoad(files) {
  // Within the checkout, where "keyturn" names the built package.
  const root = join(ROOT, '.cache', `app-${crypto.randomUUID()}`);
  mkdirSync(root, { recursive: true });
  for (const [name, code] of Object.entries(files)) writeFileSync(join(root, name), code);
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      rolldownOptions: { input: join(root, 'main.js'), external: /^react(-dom)?(\/|$)/ },
    },
  });
  rmSync(root, { recursive: true });

  const first = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of first)
    for (const chunk of output) if (imports.includes(chunk.fileName)) first.add(chunk);
  const modules = [...first]
    .flatMap((chunk) => Object.entries(chunk.modules))
    .map(([name, { renderedLength }]) => ({ name, bytes: renderedLength }));
  return { bytes: gzipped(first), whole: gzipped(output), modules: modules.filter(({ bytes }) => bytes) };
}

export const measureComponent = (name, entry) =>
  measureFirstLoad({ 'main.js': `import { ${name} } from '${entry}'; window.app = ${name};` });

/** The shell of an app whose settings route is lazy. */
export const measureShell = () =>
  measureFirstLoad({
    'main.js': `
      import { KeyturnOutlet, KeyturnProvider, useKeyStorage } from 'keyturn';
      window.app = [KeyturnOutlet, KeyturnProvider, useKeyStorage, () => import('./settings.js')];`,
    'settings.js': `export { ApiKeys, SecuritySettings } from 'keyturn';`,
  });
