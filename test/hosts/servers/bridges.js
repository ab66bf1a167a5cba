// toNodeHandler where the manual's programs do not put it. The argument names the server.
import express from 'express4';
import fastify from 'fastify';
import { createKeyHandler, toNodeHandler } from 'keyturn/server';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { slotOf } from '../lib/keys.js';

const handler = toNodeHandler(createKeyHandler(slotOf));
async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}
const inFastify = (options) =>
  fastify(options).all('/api/key', handler).listen({ host: '127.0.0.1', port: 0 });

const servers = {
  http: () => listen(createServer(handler)),
  unparsed: () => listen(createServer(express().all('/api/key', handler))),
  raw: () => listen(createServer(express().use(express.raw({ type: '*/*' }), handler))),
  fastify: () => inFastify(),
  http2: () => inFastify({ http2: true }),
};
console.log(`${await servers[process.argv[2]]()}/`);
