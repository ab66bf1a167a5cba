import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/shell.js';
import { blocksOf, example, found, pages, printed } from './manual.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const isInternal = (page) => page.startsWith('docs/internals/');
const guides = pages.filter((page) => !isInternal(page));
const wordsIn = (pages) => pages.flatMap((page) => read(page).match(/\S+/g)).length;

test('the manual has at most 7,500 words, and the internals 4,000', () => {
  expect(wordsIn(guides)).toBeLessThanOrEqual(7500);
  expect(wordsIn(pages.filter(isInternal))).toBeLessThanOrEqual(4000);
});

test.each(guides)('%s has no listing of over 25 lines, and no link into src', (page) => {
  expect(blocksOf(page, '\\w+').filter(({ code }) => code.trimEnd().split('\n').length > 25)).toEqual([]);
  expect(read(page)).not.toMatch(/\bsrc\//);
});

test.each([
  ['docs/single-key.md', 'express/Settings.jsx'],
  ['docs/server.md', 'vault/app/key/Settings.jsx'],
])('the listing of %s is the example %s, which the host tests run', (page, path) =>
  expect(printed(page, 'export const Settings', 'jsx')).toBe(example(path)),
);

test('every link leads to a file, and to a heading where it names one', () => {
  const anchorsOf = (file) =>
    found(read(file), /^#+ (.*)/gm).map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = pages.flatMap((page) =>
    found(read(page), /\]\((?!http)([^)]+)/g).map((link) => {
      const [path, anchor] = link.split('#');
      return { file: path ? join(dirname(page), path) : page, anchor };
    }),
  );
  expect(links.length).toBeGreaterThan(10);
  const isBroken = ({ file, anchor }) =>
    !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));
  expect(links.filter(isBroken)).toEqual([]);
});
