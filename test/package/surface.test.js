import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { outcomeMessages } from '../../src/core/errors.js';
import { STATUSES } from '../../src/core/service/wire.js';
import en from '../../src/locales/en.js';
import { faults, serviceFaults } from '../../src/testing/index.js';
import { tokens } from '../../src/ui/theme.js';
import { measureComponent } from '../bench/shell.js';
import { measure } from '../bench/size.js';
import { ROOT } from '../support/shell.js';
import { firstColumn, found } from './manual.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const list = (folder) => readdirSync(join(ROOT, folder), { recursive: true }).sort();

const ENTRIES = {
  keyturn: 'index',
  'keyturn/lazy': 'lazy/index',
  'keyturn/core': 'core/index',
  'keyturn/server': 'server/index',
  'keyturn/testing': 'testing/index',
};
const declarations = (entry) => join(ROOT, `dist/${entry}.d.ts`);
const program = ts.createProgram(Object.values(ENTRIES).map(declarations), { types: [] });
const checker = program.getTypeChecker();
const symbols = (entry) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarations(entry))));
const typeOf = (name) =>
  checker.getDeclaredTypeOfSymbol(symbols('index').find((symbol) => symbol.name === name));
const names = (symbols) => symbols.map(({ name }) => name).sort();

const parts = typeOf('Part').types.map(({ value }) => value);
const options = names(typeOf('KeyturnOptions').getProperties());

test('the public surface changes only on purpose', async () => {
  const surface = {
    exports: Object.fromEntries(
      Object.entries(ENTRIES).map(([name, entry]) => [name, names(symbols(entry))]),
    ),
    files: [...list('dist/locales').filter((name) => /^[\w-]+\.js$/.test(name)), ...list('dist/presets')],
    options,
    useRegenerateKey: names(typeOf('RegenerateKeyResult').getProperties()),
    useKeyStorage: names(typeOf('KeyStorageResult').getProperties()),
    messages: typeOf('MessageName')
      .types.map(({ value }) => value)
      .sort(),
    parts: parts.toSorted(),
    tokens,
  };
  await expect(`${JSON.stringify(surface, null, 2)}\n`).toMatchFileSnapshot('surface.snap');
});

test.each(['dist', 'dist/cjs'])(
  "in %s, each module has a source map, and 'use client' opens React's alone",
  (folder) => {
    const modules = list(folder).filter((name) => /^(?!cjs|_virtual).*\.js$/.test(name));
    const marked = modules.filter((name) =>
      /^(["']use strict["'];\s*)?["']use client["']/.test(read(`${folder}/${name}`)),
    );
    expect(marked).toEqual(
      modules.filter((name) => /^(index|regenerate|api-keys|lazy|dialog|ui)/.test(name)),
    );
    expect(modules).toEqual(expect.arrayContaining(['index.js', 'core/machine.js', 'api-keys/ApiKeys.js']));
    expect(JSON.parse(read(`${folder}/core/machine.js.map`)).sourcesContent).toEqual([
      read('src/core/machine.ts'),
    ]);
  },
);

test('an import brings only what it needs', async () => {
  const modules = async (code) => (await measure(code)).modules.map(({ name }) => name).join();
  expect(await modules(`export { SecuritySettings } from 'keyturn'`)).toContain('@radix-ui');
  expect(await modules(`export { useRegenerateKey } from 'keyturn'`)).not.toContain('@radix-ui');
  expect(await modules(`export { KeyturnOutlet } from 'keyturn'`)).not.toMatch(/@radix-ui|@tanstack/);
  expect(await modules(`export { ApiKeys } from 'keyturn'`)).toMatch(/list\//);
  expect(await modules(`export { SecuritySettings } from 'keyturn'`)).not.toMatch(
    /useBaseQuery|api-keys\/|locales\/en\/(list|service)\.js/,
  );
  expect(await modules(`export * from 'keyturn/core'`)).not.toMatch(/node_modules/);
  expect(await modules(`export * from 'keyturn/server'`)).not.toMatch(/node_modules/);
  expect(await modules(`export * from 'keyturn'`)).not.toMatch(/testing|locales\/(?!en)/);
});

test.each(['Render <KeyturnOutlet />', 'await waitForRotation()', 'Pass that storage'])(
  'the warning "%s" is in no production bundle',
  async (words) => {
    expect(read('dist/core/page/warnings.js')).toContain(words);
    expect((await measure(`export * from 'keyturn'`)).text).not.toContain(words);
  },
);

test('only keyturn/lazy has a dynamic import, and its first load has neither library', async () => {
  const dynamic = list('dist').filter(
    (name) => /^(?!cjs).*\.js$/.test(name) && /\bimport\(/.test(read(`dist/${name}`)),
  );
  expect(dynamic).toEqual(['lazy/apiKeys.js', 'lazy/regenerate.js']);
  for (const name of ['SecuritySettings', 'RegenerateKeyButton', 'RotationReminder', 'ApiKeys']) {
    const { modules } = await measureComponent(name, 'keyturn/lazy');
    expect(modules.map(({ name }) => name).join()).not.toMatch(/node_modules|dist\/core\/machine/);
  }
});

test('the stylesheet uses every token, styles only real parts, and has no colour outside the defaults', () => {
  const css = read('src/ui/styles.css')
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\(\n\s*(.*)\n\s*(.*)\n\s*\)/g, '($1 $2)');
  expect(new Set(found(css, /var\(--keyturn-([\w-]+)/g))).toEqual(new Set(tokens));
  expect(parts).toEqual(expect.arrayContaining(found(css, /\.keyturn-([\w-]+)/g)));
  expect(css.replace(/^ *--_.*var\(--keyturn-.*$/gm, '')).not.toMatch(/#[\da-f]{3}|rgb\(|hsl\(|\drem/);
});

test.each(list('src/ui/presets'))('the preset %s sets tokens and nothing else', (name) => {
  const properties = found(read(`src/ui/presets/${name}`), /^ +([\w-]+):/gm);
  expect(properties.length).toBeGreaterThan(10);
  expect(tokens.map((token) => `--keyturn-${token}`)).toEqual(expect.arrayContaining(properties));
});

test('the Part type describes every part', () => {
  const text = ts.displayPartsToString(typeOf('Part').aliasSymbol.getDocumentationComment(checker));
  const described = found(text, /^- (.*?): /gm).flatMap((names) => found(names, /`(.*?)`/g));
  expect(described.sort()).toEqual(parts.toSorted());
});

test('the type of `messages` has each English text', () => {
  const option = checker.getTypeOfSymbol(typeOf('KeyturnOptions').getProperty('messages'));
  const texts = checker
    .getNonNullableType(option)
    .getProperties()
    .map((message) => [
      message.name,
      checker.getTypeOfSymbol(message).types?.find((type) => type.isStringLiteral())?.value,
    ]);
  expect(Object.fromEntries(texts)).toEqual(en.messages);
});

test('the manual lists every option, code and error of the wire', () => {
  expect(firstColumn('docs/reference.md', 'Options')).toEqual(options);
  expect(firstColumn('docs/errors.md', 'Codes')).toEqual(
    [...Object.keys(outcomeMessages), 'refused', 'signed_out'].sort(),
  );
  expect(firstColumn('docs/internals/wire.md', 'Errors')).toEqual(Object.keys(STATUSES).sort());
  for (const known of [faults, serviceFaults])
    expect(Object.keys(known)).toEqual(expect.arrayContaining(firstColumn('docs/testing.md', 'Faults')));
});
