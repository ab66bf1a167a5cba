import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT, run } from './shell.js';

const UNTRACKED = ['.git', '.cache', 'node_modules', 'dist', 'storybook-static'];

/** Flags that spare an install its round trips to the registry. */
export const QUIET = ['--no-audit', '--no-fund', '--prefer-offline'];

/** The working tree as a fresh clone would have it. */
export function copyCheckout(folder) {
  cpSync(ROOT, folder, {
    recursive: true,
    filter: (path) => path === ROOT || !UNTRACKED.includes(basename(path)),
  });
  return folder;
}

/** Packs the `dist` that is already built. In a copy with no scripts, since `prepare` would build it again. */
export async function pack(folder) {
  const copy = join(folder, 'source');
  mkdirSync(copy, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const entry of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(join(ROOT, entry), join(copy, entry), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: undefined }));
  await run(copy, 'npm', 'pack', '--pack-destination', folder);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}
