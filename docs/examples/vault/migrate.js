// Run this once, or at each deploy.
import { pool, vault } from './lib/keys.js';

await vault.createTable();
await pool.end();
