import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { run, tempFolder } from '../support/shell.js';
import { measure } from './size.js';

const WIDGETS = [
  {
    name: '@workos-inc/widgets',
    code: `export { ApiKeys, WorkOsWidgets } from '@workos-inc/widgets';`,
    css: `@import '@radix-ui/themes/styles.css'; @import '@workos-inc/widgets/styles.css';`,
  },
  {
    name: '@zuplo/react-api-key-manager',
    code: `export { default, DefaultApiKeyManagerProvider } from '@zuplo/react-api-key-manager';`,
    css: `@import '@zuplo/react-api-key-manager/index.css';`,
  },
];

/** Installs the other key widgets outside the checkout, and weighs them as we weigh ourselves. */
export async function rivalRows() {
  const resolveDir = tempFolder();
  try {
    cpSync(join(import.meta.dirname, 'rivals'), resolveDir, { recursive: true });
    // Their ranges for React disagree, and React is left out of the bundles anyway.
    await run(resolveDir, 'npm', 'ci', '--legacy-peer-deps', '--ignore-scripts');
    const rows = [];
    for (const { name, code, css } of WIDGETS) {
      const { version } = JSON.parse(readFileSync(join(resolveDir, 'node_modules', name, 'package.json')));
      rows.push(
        { name: `${name} ${version}`, ...(await measure(code, { resolveDir })) },
        { name: `${name}, CSS`, ...(await measure(css, { resolveDir, loader: 'css' })) },
      );
    }
    return rows;
  } finally {
    rmSync(resolveDir, { recursive: true });
  }
}
