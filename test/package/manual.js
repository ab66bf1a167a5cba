import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/shell.js';

/** Every page of the manual, relative to the checkout. */
export const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md'));

/** Every TypeScript block of a page, as `{ extension, code }`. */
export const blocksOf = (page, languages = 'tsx?') =>
  [
    ...readFileSync(join(ROOT, page), 'utf8').matchAll(
      new RegExp(`^\`\`\`(${languages})\\n(.*?)^\`\`\``, 'gms'),
    ),
  ].map(([, extension, code]) => ({ extension, code }));

/** The one block of a page that holds `text`, exactly as printed. */
export function printed(page, text, languages) {
  const found = blocksOf(page, languages).filter(({ code }) => code.includes(text));
  if (found.length !== 1) throw new Error(`${found.length} blocks of ${page} hold "${text}".`);
  return found[0].code;
}

/** The code in the last cell of the table row that begins with `name`. */
export function printedFor(page, name) {
  const row = readFileSync(join(ROOT, page), 'utf8')
    .split('\n')
    .find((line) => new RegExp(`^\\| ${name}(,| \\|)`).test(line));
  if (!row) throw new Error(`${page} has no row for ${name}.`);
  return row.split('`').at(-2);
}

export const example = (path) => readFileSync(join(ROOT, 'docs/examples', path), 'utf8');

/** The length of an example, less the comments that open its lines. */
export const linesOf = (path) => example(path).match(/^(?!\/\/).*\n/gm).length;

export const found = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

/** The code in the first column of the table under a heading. */
export const firstColumn = (page, heading) =>
  found(
    readFileSync(join(ROOT, page), 'utf8').split(`## ${heading}\n`)[1].split('\n## ')[0],
    /^\|([^|]+)\|/gm,
  )
    .flatMap((cell) => found(cell, /`([^`]+)`/g))
    .sort();
