import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** A server on a free loopback port. */
export async function listen(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

export async function freePort() {
  const { url, close } = await listen();
  await close();
  return Number(new URL(url).port);
}

export const files =
  (folder, headers) =>
  async ({ url }, response) => {
    const path = normalize(new URL(url, 'http://localhost').pathname.replace(/\/$/, '/index.html'));
    const body = await readFile(join(folder, path)).catch(() => null);
    const status = body ? 200 : path.endsWith('favicon.ico') ? 204 : 404;
    response.writeHead(status, {
      'Content-Type': `${TYPES[extname(path)] ?? 'text/plain'}; charset=utf-8`,
      ...headers,
    });
    response.end(body);
  };
