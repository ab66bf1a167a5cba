import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { BACKEND_PATHS, createBackend } from './backend/router.js';
import { respond } from './http.js';

const cache = process.env.KEYTURN_DEMO_CACHE ?? join(import.meta.dirname, '../../.cache/demo');

const backend: Plugin = {
  name: 'keyturn:demo-backend',
  configureServer({ middlewares }) {
    const handle = createBackend(cache);
    middlewares.use((incoming, outgoing, next) => {
      if (!BACKEND_PATHS.test(incoming.url ?? '')) return next();
      void respond(incoming, outgoing, (request) => handle(request, incoming.socket.remoteAddress));
    });
  },
};

export default defineConfig({
  root: import.meta.dirname,
  cacheDir: join(cache, 'vite'),
  plugins: [react(), backend],
  // The manual's adapter imports the package by its name.
  resolve: { alias: { keyturn: join(import.meta.dirname, '../../src/index.ts') } },
  server: { host: '127.0.0.1' },
});
