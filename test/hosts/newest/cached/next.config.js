// A second app, on the fixture's node_modules. With `cacheComponents`, <Activity> keeps the routes that one has left.
import { join } from 'node:path';

export default { cacheComponents: true, turbopack: { root: join(import.meta.dirname, '..') } };
