// The handler in workerd, over a storage in its memory. `?waitUntil` gives the handler the platform's own.
import { waitUntil } from 'cloudflare:workers';
import { createSynclineClient, memoryKeyStorage } from 'keyturn/core';
import { createKeyHandler } from 'keyturn/server';

const realNow = Date.now;
let storage;
let isFull = false;

const slotOf = () => ({
  client: createSynclineClient({ baseUrl: 'http://syncline.test' }),
  storage: { ...storage, save: (key) => (isFull ? Promise.reject(new Error('Full')) : storage.save(key)) },
  onProblem() {},
});

/** All that the package keeps, as text. */
const dump = () =>
  JSON.stringify(globalThis[Symbol.for('keyturn.1')], (_name, value) =>
    value instanceof Map || value instanceof Set ? [...value] : value,
  );

export default {
  async fetch(request) {
    const { pathname, searchParams } = new URL(request.url);
    if (pathname === '/sign-in') storage = memoryKeyStorage(await request.text());
    if (pathname === '/fill') isFull = true;
    if (pathname === '/two-minutes-later') Date.now = () => realNow() + 121_000;
    if (pathname === '/stored') return new Response(storage.load());
    if (pathname !== '/api/key') return new Response(dump());
    return createKeyHandler(slotOf, { waitUntil: searchParams.has('waitUntil') ? waitUntil : undefined })(
      request,
    );
  },
};
