// The handler in a framework whose middleware sets headers. The arguments are the framework, the code of its
// route, and "late" for a Hono middleware that reads the body.
import fastifyCookie from '@fastify/cookie';
import fastifyCors from '@fastify/cors';
import { createAdaptorServer } from '@hono/node-server';
import { bodyParser } from '@koa/bodyparser';
import fastify from 'fastify';
import { Hono } from 'hono';
import { createKeyHandler, toNodeHandler } from 'keyturn/server';
import Koa from 'koa';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { slotOf } from '../lib/keys.js';

const [name, code, order] = process.argv.slice(2);
const addRoute = (app) =>
  new Function('app', 'handler', 'toNodeHandler', code)(app, createKeyHandler(slotOf), toNodeHandler);

const servers = {
  async Fastify() {
    const app = fastify();
    await app.register(fastifyCors).register(fastifyCookie);
    app.addHook('onRequest', async (_request, reply) => void reply.setCookie('session', 'renewed'));
    app.addHook('onSend', () => sleep(10)); // As a session store takes time.
    addRoute(app);
    await app.ready();
    return app.server;
  },
  Koa() {
    const app = new Koa().use(async (context, next) => {
      context.set('Access-Control-Allow-Origin', '*');
      await next();
      context.cookies.set('session', 'renewed'); // As koa-session does.
    });
    app.use(bodyParser());
    addRoute(app);
    return createServer(app.callback());
  },
  Hono() {
    const app = new Hono().use(async (context, next) => {
      if (order === 'late' && context.req.method === 'POST') await context.req.json();
      await next();
      context.header('Access-Control-Allow-Origin', '*');
      context.header('Set-Cookie', 'session=renewed');
    });
    addRoute(app);
    return createAdaptorServer(app);
  },
};

const server = await servers[name]();
await once(server.listen(0, '127.0.0.1'), 'listening');
console.log(`http://127.0.0.1:${server.address().port}/`);
