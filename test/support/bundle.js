import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

/** Bundles `entry` into `folder`, with a page that loads it. React's development build, for its warnings. */
export async function bundlePage(entry, folder, options) {
  mkdirSync(folder, { recursive: true });
  await build({
    entryPoints: { app: entry },
    absWorkingDir: dirname(entry),
    outdir: folder,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    ...options,
  });
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Host</title>
    <link rel="stylesheet" href="/app.css"><main id="app"></main><script type="module" src="/app.js"></script>`,
  );
  return folder;
}
