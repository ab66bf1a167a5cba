import { cpSync, mkdirSync, readdirSync, symlinkSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT, run } from './shell.js';

const UNTRACKED = ['.git', '.cache', 'node_modules', 'dist', 'storybook-static'];

/** The working tree as a fresh clone would have it. */
export function copyCheckout(folder) {
  cpSync(ROOT, folder, {
    recursive: true,
    filter: (path) => path === ROOT || !UNTRACKED.includes(basename(path)),
  });
  return folder;
}

/** Runs `npm pack` in a copy, since it rebuilds the `dist` that other tests are reading. */
export async function pack(folder) {
  mkdirSync(folder, { recursive: true });
  const copy = copyCheckout(join(folder, 'source'));
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  await run(copy, 'npm', 'pack', '--pack-destination', folder);
  unlinkSync(join(copy, 'node_modules'));
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}
