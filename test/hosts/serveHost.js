import { join } from 'node:path';
import { inject } from 'vitest';
import { bundlePage } from '../support/bundle.js';
import { files } from '../support/serve.js';
import { serveSite } from '../support/site.js';

/** Bundles one of `pages` with the libraries of a fixture, and serves it beside the simulator. */
export async function serveHost(name, { fixture = 'newest', headers, alias } = {}) {
  const app = inject(fixture);
  const folder = join(app, 'built', crypto.randomUUID());
  await bundlePage(join(app, 'hosts', `${name}.jsx`), folder, { alias });
  return serveSite(files(folder, headers));
}
