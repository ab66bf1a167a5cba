import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { ROOT, start, tempFolder } from './shell.js';

/** `npm start` for the file, with accounts of its own. `files` are put in its cache first. */
export function useDemo(files = {}) {
  const cache = tempFolder();
  const npmStart = (port) =>
    start(ROOT, 'npm', ['start', '--', '--port', port], { KEYTURN_DEMO_CACHE: cache });
  let server;

  beforeAll(async () => {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cache, name), text);
    server = await npmStart('0');
  });
  afterAll(async () => {
    await server?.stop();
    rmSync(cache, { recursive: true });
  });

  return {
    // The first visit waits for Vite to bundle the dependencies.
    visit: (page, view) => page.goto(server.url + (view ? `/?view=${view}` : ''), { timeout: 90_000 }),
    read: (name) => readFileSync(join(cache, name), 'utf8'),
    async restart() {
      await server.stop();
      server = await npmStart(new URL(server.url).port);
    },
    get url() {
      return server.url;
    },
  };
}
