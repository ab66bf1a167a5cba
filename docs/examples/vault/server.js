// Express 4 or 5, before or after a body parser.
// `server.close()` does not wait for a rotation whose tab has been closed, and `drain()` does.
import express from 'express';
import { createKeyHandler, drain, toNodeHandler } from 'keyturn/server';
import { pool, slotOf } from './lib/keys.js';

export const app = express();
app.use(express.json());
app.all('/api/key', toNodeHandler(createKeyHandler(slotOf)));

export const server = app.listen(process.env.PORT ?? 3000, process.env.HOST);

process.once('SIGTERM', async () => {
  await new Promise((resolve) => server.close(resolve));
  await drain();
  await pool.end();
});
