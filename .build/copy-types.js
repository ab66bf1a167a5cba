// The same declarations serve both formats: dist/cjs/package.json makes the copies CommonJS.
import { cpSync, readdirSync } from 'node:fs';

for (const file of readdirSync('dist', { recursive: true })) {
  if (file.endsWith('.d.ts') && !file.startsWith('cjs')) cpSync(`dist/${file}`, `dist/cjs/${file}`);
}
