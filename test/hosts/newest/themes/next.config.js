// An app for themes.test.js, on the fixture's node_modules. The test adds a route for each theme.
import { join } from 'node:path';

export default {
  output: 'export',
  trailingSlash: true,
  turbopack: { root: join(import.meta.dirname, '..') },
};
