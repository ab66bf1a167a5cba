import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { ROOT } from '../support/shell.js';

const FILES = {
  'shell.js': `
    import { KeyturnOutlet, KeyturnProvider, useKeyStorage } from 'keyturn';
    window.app = [KeyturnOutlet, KeyturnProvider, useKeyStorage, () => import('./settings.js')];`,
  'settings.js': `export { ApiKeys, SecuritySettings } from 'keyturn';`,
};

/** What Vite puts in the shell of an app whose settings route is lazy: the entry, and all that it imports at once. */
export async function measureShell() {
  // Within the checkout, where "keyturn" names the built package.
  const root = join(ROOT, '.cache/shell');
  mkdirSync(root, { recursive: true });
  for (const [name, code] of Object.entries(FILES)) writeFileSync(join(root, name), code);
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      rolldownOptions: { input: join(root, 'shell.js'), external: /^react(-dom)?(\/|$)/ },
    },
  });
  rmSync(root, { recursive: true });

  const shell = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of shell)
    for (const chunk of output) if (imports.includes(chunk.fileName)) shell.add(chunk);
  return { bytes: [...shell].reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0) };
}
