import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { ROOT } from '../support/shell.js';
import { measureComponent, measureShell } from './shell.js';

/** What importing `contents` adds to a host: minified, gzip -9, React left out. */
export async function measure(contents, { resolveDir = ROOT, loader = 'js', external = [] } = {}) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir, loader },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    outdir: 'out',
    logLevel: 'error',
    external: ['react', 'react-dom', ...external],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const modules = Object.values(metafile.outputs)
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, input]) => input.bytesInOutput)
    .map(([name, input]) => ({ name, bytes: input.bytesInOutput }));
  return {
    bytes: outputFiles.reduce((sum, file) => sum + gzipSync(file.contents, { level: 9 }).length, 0),
    modules,
    text: outputFiles[0].text,
  };
}

/** Each row, and the most that it may weigh. */
export async function sizeRows() {
  const floor = await measure(`
    export { Root, Portal, Content, Title, Description } from '@radix-ui/react-dialog';
    export { useMutation, QueryClient } from '@tanstack/react-query';`);
  const row = async (name, contents, budget, options) => ({
    name,
    budget,
    ...(await measure(contents, options)),
  });
  return [
    { name: 'Floor: Radix Dialog and react-query alone', ...floor },
    await row(
      'SecuritySettings',
      `export { SecuritySettings } from 'keyturn';`,
      Math.floor(floor.bytes * 3.12),
    ),
    await row(
      'The same, where the host has both libraries',
      `export { SecuritySettings } from 'keyturn';`,
      undefined,
      {
        external: ['@radix-ui/*', '@tanstack/*'],
      },
    ),
    await row('ApiKeys', `export { ApiKeys } from 'keyturn';`, 70_500),
    ...(await Promise.all(
      Object.entries({ SecuritySettings: 17_500, RotationReminder: 15_200, ApiKeys: 26_200 }).map(
        async ([name, budget]) => ({
          name: `keyturn/lazy, ${name}: first load by Vite`,
          budget,
          ...(await measureComponent(name, 'keyturn/lazy')),
        }),
      ),
    )),
    await row('useRegenerateKey', `export { useRegenerateKey } from 'keyturn';`, 21_000),
    await row(
      'rotateKey, the client and one storage',
      `export { rotateKey, createSynclineClient, localKeyStorage } from 'keyturn/core';`,
      9500,
    ),
    { name: 'A Vite shell: provider, useKeyStorage, outlet', budget: 6400, ...(await measureShell()) },
    await row('styles.css', `@import './dist/styles.css';`, 5200, { loader: 'css' }),
  ];
}
