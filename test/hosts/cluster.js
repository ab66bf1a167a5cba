// Two of the manual's Express servers over PostgreSQL, behind a proxy, with a way to break each link.
import { once } from 'node:events';
import { request } from 'node:http';
import { connect, createServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { createPostgresVault } from '../../src/server/index.js';
import { listen } from '../support/serve.js';
import { start } from '../support/shell.js';
import { serveSite } from '../support/site.js';

const SECRET = crypto.randomUUID();

/** The wire to the database. It can be cut, and can hold back the next `lateSaves` saves of a key for 15 s. */
async function linkTo(port) {
  const sockets = new Set();
  const link = { isDown: false, lateSaves: 0 };
  const server = createServer(async (client) => {
    if (link.isDown) return client.destroy();
    const database = connect(port, '127.0.0.1');
    for (const socket of [client, database]) sockets.add(socket.on('error', () => {}).setNoDelay());
    database.pipe(client);
    try {
      for await (const chunk of client) {
        if (chunk.includes('SET ciphertext') && link.lateSaves-- > 0) await sleep(15_000);
        database.write(chunk);
      }
    } catch {
      // It was cut.
    }
    database.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  link.cut = () => {
    link.isDown = true;
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => void (link.cut(), server.close()));
  return Object.assign(link, { url: `postgres://test@127.0.0.1:${server.address().port}/postgres` });
}

/** Each person's requests go to the processes in turn. `proxy.fault(forward)` answers a regenerate in their place. */
async function proxyFor(processes) {
  const turns = new Map();
  const proxy = await listen(async (incoming, outgoing) => {
    const { method, headers, url } = incoming;
    const body = await text(incoming).catch(() => '');
    const upstreams = [];
    outgoing.on('close', () => upstreams.forEach((upstream) => upstream.destroy()));
    async function forward() {
      const turn = turns.get(headers.cookie) ?? turns.size;
      turns.set(headers.cookie, turn + 1);
      const up = processes.filter(({ isStopping }) => !isStopping);
      const upstream = request(up[turn % up.length].url + url, { method, headers, agent: false }).on(
        'error',
        () => {},
      );
      upstreams.push(upstream);
      const [answer] = await once(upstream.end(body), 'response');
      return { status: answer.statusCode, headers: answer.headers, body: await text(answer) };
    }
    const isRegenerate = body.includes('"regenerate"');
    const answer = await (isRegenerate && proxy.fault ? proxy.fault(forward) : forward()).catch(() => ({
      status: 502,
    }));
    outgoing.writeHead(answer.status, answer.headers).end(answer.body);
  });
  onTestFinished(proxy.close);
  return proxy;
}

export async function startCluster(app, postgres, count) {
  const site = await serveSite();
  const { syncline } = site;
  const link = await linkTo(postgres.port);
  const vault = createPostgresVault({ db: postgres.pool, secret: SECRET });
  await vault.createTable();
  const people = Array.from({ length: count }, () => `p${crypto.randomUUID().slice(0, 8)}`);
  for (const id of people) await vault.storageOf(id).save(syncline.issue(id));

  const processes = [];
  async function addProcess() {
    const env = {
      DATABASE_URL: link.url,
      KEYTURN_SECRET: SECRET,
      SYNCLINE_URL: site.url,
      PORT: '0',
      HOST: '127.0.0.1',
    };
    const process = await start(app, 'node', ['servers/listen.js', 'built/cluster'], env);
    onTestFinished(process.kill);
    processes.push(process);
  }
  await Promise.all([addProcess(), addProcess()]);
  const events = () =>
    processes.flatMap(({ output }) => output().match(/^\{.*\}$/gm) ?? []).map((line) => JSON.parse(line));
  return {
    site,
    syncline,
    link,
    vault,
    people,
    processes,
    addProcess,
    events,
    proxy: await proxyFor(processes),
  };
}
