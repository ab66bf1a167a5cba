import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/shell.js';

/** Every page of the manual, relative to the checkout. */
export const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md'));
