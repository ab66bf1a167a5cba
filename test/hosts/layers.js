import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inject } from 'vitest';
import { bundlePage } from '../support/bundle.js';

/**
 * Each host of pages/layers.jsx. `closes`: Escape closes it. `isMenu`: it closes as it opens our dialog,
 * so focus goes back to its trigger.
 */
export const LAYERS = [
  { host: 'page', name: 'a page with the highest z-index' },
  { host: 'native', name: 'a label in a native dialog', closes: true },
  { host: 'popover', name: 'a native popover', closes: true },
  { host: 'fullscreen', name: 'fullscreen' },
  { host: 'shadow', name: 'a shadow root' },
  { host: 'shadowContainer', name: 'a shadow root that is also the container' },
  { host: 'frame', name: 'a portal into an iframe' },
  { host: 'radix', name: 'Radix Dialog', closes: true },
  { host: 'otherRadix', name: 'another version of Radix Dialog', closes: true },
  { host: 'vaul', name: 'Vaul', closes: true },
  { host: 'base', name: 'Base UI', closes: true },
  { host: 'mui', name: 'MUI', closes: true },
  { host: 'headless', name: 'Headless UI', closes: true },
  { host: 'mantine', name: 'Mantine', closes: true },
  { host: 'aria', name: 'React Aria', closes: true },
  { host: 'bootstrap', name: 'React Bootstrap', closes: true },
  { host: 'radixMenuItem', name: 'a Radix menu item that stays open', closes: true, isItem: true },
  { host: 'radixMenu', name: 'a Radix menu', isMenu: true },
  { host: 'headlessMenu', name: 'a Headless UI menu', isMenu: true },
];

/** `import css from './file.css?text'`, for a stylesheet that only one host wants. */
const asText = {
  name: 'text',
  setup: (build) =>
    build.onLoad({ filter: /\.css$/ }, async ({ path, suffix }) =>
      suffix ? { contents: await readFile(path), loader: 'text' } : undefined,
    ),
};

/** A production build: these libraries together take seconds to start in a development one. */
export function bundleLayers() {
  const app = inject('newest');
  return bundlePage(join(app, 'hosts/layers.jsx'), join(app, 'built', crypto.randomUUID()), {
    plugins: [asText],
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
}
