import fastify from 'fastify';
import { createKeyHandler, toNodeHandler } from 'keyturn/server';
import { createServer } from 'node:http';

const handler = toNodeHandler(createKeyHandler(() => null));
fastify().all('/api/key', handler);
createServer(handler);
