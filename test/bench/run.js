import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { measureCluster } from './cluster.js';
import { measureFirstDraw } from './firstDraw.js';
import { rivalRows } from './rivals.js';
import { measureServer } from './server.js';
import { sizeRows } from './size.js';
import { measureSpeed } from './speed.js';

const { values: flags } = parseArgs({
  options: { rivals: { type: 'boolean' }, profile: { type: 'boolean' } },
});
const number = (value) => value.toLocaleString('en');

const rows = [...(await sizeRows()), ...(flags.rivals ? await rivalRows() : [])];
console.log('Bytes, minified by esbuild, gzip -9, React left out');
for (const { name, bytes, budget, whole } of rows) {
  const isOver = bytes > budget;
  if (isOver) process.exitCode = 1;
  const verdict = budget ? `${isOver ? 'OVER' : 'within'} ${number(budget)}` : '';
  const ratio = (bytes / rows[0].bytes).toFixed(2);
  console.log(
    `  ${name.padEnd(50)}${number(bytes).padStart(8)}  ${ratio} × floor  ${verdict}${whole ? `; ${number(whole)} in all` : ''}`,
  );
}

if (flags.profile) {
  console.log('\nSecuritySettings by module, minified, before gzip');
  for (const { name, bytes } of rows[1].modules.toSorted((a, b) => b.bytes - a.bytes)) {
    console.log(`  ${number(bytes).padStart(7)}  ${name}`);
  }
}

const { version, heap, shown, lists } = await measureSpeed();
const times = shown.map(({ ms }) => ms).sort((a, b) => a - b);
const at = (share) => times[Math.ceil(times.length * share) - 1].toFixed(1);
console.log(`\nChromium ${version}, ${cpus().length} cores of ${cpus()[0].model}`);
console.log(
  `  Answer to key laid out: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, first ${shown[0].ms.toFixed(1)} ms`,
);
console.log(`  In the next frame: ${shown.filter(({ frames }) => frames === 1).length} of ${shown.length}`);
for (const [cycles, { bytes, nodes, jsEventListeners }] of Object.entries(heap)) {
  console.log(
    `  After ${cycles} cycles: heap ${number(bytes)} bytes, ${nodes} nodes, ${jsEventListeners} listeners`,
  );
}
for (const { count, ms, plainMs, searchMs, typed, wereDrawn, redrawn } of lists) {
  if (typed !== 'Deploy' || !wereDrawn || redrawn) process.exitCode = 1;
  console.log(
    `  ${number(count)} keys laid out in ${ms.toFixed(1)} ms, ${(ms / plainMs).toFixed(2)} x a plain list's ${plainMs.toFixed(1)} ms.`,
    `Typing a name drew ${redrawn} rows.`,
    searchMs ? `The slowest letter of a search showed after ${searchMs.toFixed(0)} ms.` : '',
  );
}

console.log('\nFrom the first request to a drawn card, at 1.6 Mbit/s with 150 ms of latency, React included');
for (const { entry, ms } of await measureFirstDraw()) console.log(`  ${entry}: ${ms.toFixed(0)} ms`);

const server = await measureServer();
if (server.lost) process.exitCode = 1;
console.log(
  `\nkeyturn/server in Node ${process.versions.node}: 10,000 rotations over 1,000 slots, 100 at a time`,
);
console.log(`  Lost or crossed: ${server.lost}`);
console.log(
  `  ${server.handlerMs.toFixed(3)} ms each, of which a bare rotateKey takes ${server.bareMs.toFixed(3)} ms`,
);
console.log(`  Heap after each 2,000: ${server.heap.map((bytes) => (bytes / 1e6).toFixed(1)).join(', ')} MB`);

console.log('\nTwo processes and PostgreSQL, over HTTP: 2,000 rotations, 20 at a time');
for (const { slots, lost, ms, queries, bare } of await measureCluster()) {
  if (lost) process.exitCode = 1;
  console.log(
    `  ${slots} slots: ${lost} lost or crossed; ${queries} queries and ${ms.toFixed(2)} ms each; bare, ${bare.queries} and ${bare.ms.toFixed(2)} ms`,
  );
}
