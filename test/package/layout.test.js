import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../support/shell.js';

const SRC = join(ROOT, 'src');

/** What `file` imports from the source, types included. */
const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/js$/, 'ts')))
    .map((path) => (existsSync(path) ? path : `${path}x`));

test('there is no circle of imports, of types either', () => {
  const visited = new Set();
  const circles = [];
  function visit(file, path) {
    if (path.includes(file)) circles.push(path.slice(path.indexOf(file)).map((name) => relative(SRC, name)));
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of importsOf(file)) visit(next, [...path, file]);
  }
  for (const name of readdirSync(SRC, { recursive: true }))
    if (/\.tsx?$/.test(name)) visit(join(SRC, name), []);
  expect(visited.size).toBeGreaterThan(100);
  expect(circles).toEqual([]);
});

const eslint = new ESLint({ cwd: ROOT });

test.each([
  ['regenerate/a.ts', '../api-keys/model/rows.js'],
  ['api-keys/list/a.ts', '../../regenerate/driver.js'],
  ['api-keys/model/a.ts', 'react'],
  ['server/a.ts', 'node:crypto'],
  ['dialog/a.ts', '../lazy/index.js'],
  ['ui/a.ts', '../dialog/Step.js'],
  ['core/page/a.ts', '../../server/vault/vault.js'],
])('ESLint keeps %s from importing %s', async (file, from) => {
  const [{ messages }] = await eslint.lintText(`export * from '${from}';`, { filePath: join(SRC, file) });
  expect(messages).toMatchObject([{ ruleId: 'no-restricted-imports' }]);
});
