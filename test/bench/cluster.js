import { createPostgresVault } from 'keyturn/server';
import { fingerprint } from '../../dist/core/key.js';
import { startPostgres } from '../support/postgres.js';
import { listen } from '../support/serve.js';
import { ROOT, start } from '../support/shell.js';

const [ROTATIONS, AT_ONCE] = [2000, 20];
const SECRET = crypto.randomUUID();

/** A Syncline whose keys say whose they are, so that its own cost does not grow with their number. */
async function startSyncline() {
  const live = new Map();
  const issue = (id) => live.set(id, `sk_user_${id}_${crypto.randomUUID()}`).get(id);
  const server = await listen(({ headers }, response) => {
    const key = headers['x-api-key'];
    const id = key.split('_')[2];
    const isLive = live.get(id) === key;
    response.writeHead(isLive ? 200 : 401).end(JSON.stringify(isLive ? { api_key: issue(id) } : {}));
  });
  return { ...server, live, issue };
}

async function inBatches(items, work) {
  for (let first = 0; first < items.length; first += AT_ONCE)
    await Promise.all(items.slice(first, first + AT_ONCE).map((item, index) => work(item, first + index)));
}

/** 2,000 rotations, each slot's on the two processes in turn. */
async function load({ processes, syncline }, path, slots, { save, load }) {
  const ids = Array.from({ length: slots }, (_, index) => `${path}${slots}x${index}`);
  await inBatches(ids, (id) => save(id, syncline.issue(id)));
  const countQueries = async () =>
    (await Promise.all(processes.map(async ({ url }) => (await fetch(`${url}/queries`)).json()))).reduce(
      (a, b) => a + b,
    );
  const [before, start] = [await countQueries(), performance.now()];
  let lost = 0;
  for (let round = 0; round < ROTATIONS / slots; round++) {
    await inBatches(ids, async (id, index) => {
      const command = {
        action: 'regenerate',
        requestId: crypto.randomUUID(),
        keyId: fingerprint(syncline.live.get(id)),
      };
      const init = {
        method: 'POST',
        headers: { Cookie: id, 'Content-Type': 'application/json' },
        body: JSON.stringify(command),
      };
      const { apiKey } = await (await fetch(`${processes[(round + index) % 2].url}/${path}`, init)).json();
      if (apiKey !== syncline.live.get(id)) lost++;
    });
  }
  const [ms, queries] = [performance.now() - start, (await countQueries()) - before];
  await inBatches(ids, async (id) => (await load(id)) === syncline.live.get(id) || lost++);
  return { slots, lost, ms: ms / ROTATIONS, queries: queries / ROTATIONS };
}

export async function measureCluster() {
  const [postgres, syncline] = await Promise.all([startPostgres(), startSyncline()]);
  const { pool } = postgres;
  const env = { DATABASE_URL: postgres.url, KEYTURN_SECRET: SECRET, SYNCLINE_URL: syncline.url };
  const processes = await Promise.all(
    [1, 2].map(() => start(ROOT, 'node', ['test/bench/clusterProcess.js'], env)),
  );
  try {
    const vault = createPostgresVault({ db: pool, secret: SECRET });
    await Promise.all([vault.createTable(), pool.query('CREATE TABLE bare (id text PRIMARY KEY, key text)')]);
    const stores = {
      vault: { save: (id, key) => vault.storageOf(id).save(key), load: (id) => vault.storageOf(id).load() },
      bare: {
        save: (id, key) => pool.query('INSERT INTO bare VALUES ($1, $2)', [id, key]),
        load: async (id) => (await pool.query('SELECT key FROM bare WHERE id = $1', [id])).rows[0].key,
      },
    };
    const run = (path, slots) => load({ processes, syncline }, path, slots, stores[path]);
    await run('vault', 100); // To warm up.
    const rows = [];
    for (const slots of [200, 2000])
      rows.push({ ...(await run('vault', slots)), bare: await run('bare', slots) });
    return rows;
  } finally {
    await Promise.all([...processes.map(({ stop }) => stop()), syncline.close()]);
    await postgres.stop();
  }
}
