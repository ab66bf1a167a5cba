import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, inject } from 'vitest';
import { files } from '../support/serve.js';
import { ROOT, run } from '../support/shell.js';
import { serveSite, useChromium } from '../support/site.js';
import { testLazyEntry } from './lazy.js';

const newTab = useChromium();
const app = join(inject('newest'), 'hosts');
const built = join(app, '../built/vite');

describe('keyturn/lazy in a Vite production build', () => {
  beforeAll(() => {
    writeFileSync(
      join(app, 'index.html'),
      '<!doctype html><div id="app"></div><script type="module" src="./lazy.jsx"></script>',
    );
    return run(app, 'node', join(ROOT, 'node_modules/vite/bin/vite.js'), 'build', '--outDir', built);
  });
  testLazyEntry(newTab, () => serveSite(files(built)), '/');
});
