import { rmSync } from 'node:fs';
import { afterAll, beforeAll } from 'vitest';
import { ROOT, start, tempFolder } from './shell.js';

/** `npm start` for the file, with accounts of its own. */
export function useDemo() {
  const cache = tempFolder();
  const npmStart = (port) =>
    start(ROOT, 'npm', ['start', '--', '--port', port], { KEYTURN_DEMO_CACHE: cache });
  let server;

  beforeAll(async () => void (server = await npmStart('0')));
  afterAll(async () => {
    await server?.stop();
    rmSync(cache, { recursive: true });
  });

  return {
    // The first visit waits for Vite to bundle the dependencies.
    visit: (page) => page.goto(server.url, { timeout: 90_000 }),
    async restart() {
      await server.stop();
      server = await npmStart(new URL(server.url).port);
    },
    get url() {
      return server.url;
    },
  };
}
