// Twenty confirmations under each fault that a real deployment meets. One is made in Chromium, whose words are read.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { httpKeyService, maskKey } from '../../src/core/index.js';
import { bundlePage } from '../support/bundle.js';
import { startPostgres } from '../support/postgres.js';
import { outcome, part, press, useChromium } from '../support/site.js';
import { startCluster } from './cluster.js';

const newTab = useChromium();
const app = inject('newest');
const NONE = { lostKeys: 0, secondRequests: 0, falseWords: 0, falseEvents: 0 };
let postgres;
beforeAll(async () => {
  postgres = await startPostgres();
  await bundlePage(join(app, 'hosts/server.jsx'), join(app, 'built/cluster'));
});
afterAll(() => postgres?.stop());

/** A person without a browser. They ask to recover after any failure, as the page does. */
function scriptedTab(url, id) {
  const hangUp = new AbortController();
  const send = (path, init) =>
    fetch(url + path, { ...init, headers: { ...init.headers, Cookie: `user=${id}` }, signal: hangUp.signal });
  const service = httpKeyService('/api/key', { fetch: send });
  let row;
  return {
    service,
    open: async () => ([row] = await service.list()),
    close: () => hangUp.abort(),
    async confirm(requestId = crypto.randomUUID()) {
      const issued = await service
        .regenerate(row, { requestId })
        .catch(async (error) => (await service.recover(requestId)) ?? error);
      return issued.apiKey ?? issued.code ?? 'no key';
    },
  };
}

async function browserTab(url, id) {
  const page = await newTab();
  await page.context().addCookies([{ name: 'user', value: id, url }]);
  return {
    page,
    open: () => page.goto(url).then(() => part(page, 'trigger').waitFor()),
    close: () => page.close(),
    async confirm() {
      await press(page, 'trigger', 'confirm');
      await page.locator('[data-step=reveal], [data-step=error]').waitFor();
      return (await part(page, 'new-key').count()) ? part(page, 'new-key').textContent() : outcome(page);
    },
  };
}

async function open(count = 20) {
  const cluster = await startCluster(app, postgres, count);
  const { people, proxy, syncline, site, vault, events } = cluster;
  const tabs = await Promise.all(
    people.map((id, index) => (index ? scriptedTab : browserTab)(proxy.url, id)),
  );
  await Promise.all(tabs.map((tab) => tab.open()));
  const liveKeys = () => people.map(syncline.keyOf);
  const confirmAll = () => Promise.all(tabs.map((tab) => tab.confirm().catch(() => undefined)));

  /** Syncline has replaced every key, and holds back its answers. */
  async function confirmAndHang() {
    syncline.failNext(...people.map(() => 'hang'));
    const told = confirmAll();
    await expect.poll(site.posts).toBe(count);
    return { told };
  }

  /** `told` is what each person was shown, if they were still there. Every rotation here succeeds at Syncline. */
  async function expectNoHarm(told = [], { rounds = 1, alsoTrue = [] } = {}) {
    async function tally() {
      const stored = await Promise.all(people.map((id) => vault.storageOf(id).load()));
      const successes = events().filter(({ event }) => /regenerated$/.test(event));
      const others = events().filter(
        ({ event, code }) => !/regenerated$/.test(event) && !alsoTrue.includes(code ?? event),
      );
      return {
        lostKeys: liveKeys().filter((key, index) => key !== stored[index]).length,
        secondRequests: site.posts() - rounds * count,
        falseWords: told.filter((words, index) => words !== liveKeys()[index]).length,
        falseEvents: others.length + Math.abs(successes.length - rounds * count),
      };
    }
    await expect.poll(tally).toEqual(NONE);
  }
  return {
    ...cluster,
    tabs,
    liveKeys,
    confirmAll,
    confirmAndHang,
    expectNoHarm,
    closeTabs: () => Promise.all(tabs.map((tab) => tab.close())),
  };
}

test('the store is down for 2.5 s, and the tab is closed', async () => {
  const { link, syncline, confirmAndHang, closeTabs, expectNoHarm } = await open();
  await confirmAndHang();
  await closeTabs();
  link.cut();
  syncline.release();
  await sleep(2500);
  link.isDown = false;
  await expectNoHarm([], { alsoTrue: ['api_key_save_failed'] });
});

test('a rolling restart, with every other tab closed', async () => {
  const { tabs, processes, addProcess, syncline, liveKeys, confirmAndHang, expectNoHarm } = await open();
  const { told } = await confirmAndHang();
  const isClosed = (index) => index % 4 > 1;
  tabs.forEach((tab, index) => isClosed(index) && tab.close());
  const stopped = [];
  for (const old of [...processes]) {
    await addProcess();
    stopped.push(Object.assign(old, { isStopping: true }).stop());
  }
  await sleep(500);
  syncline.release();
  await Promise.all(stopped);
  await expectNoHarm((await told).map((words, index) => (isClosed(index) ? liveKeys()[index] : words)));
});

test('a save lands 15 s late, after Try Saving Again and a second rotation', async () => {
  // Each late save takes up one of a process's ten connections.
  const { link, tabs, confirmAll, expectNoHarm } = await open(8);
  link.lateSaves = 8;
  const first = await confirmAll();
  const [{ page }, ...others] = tabs;
  await part(page, 'not-saved').waitFor();
  await Promise.all([
    part(page, 'save-again')
      .click({ timeout: 1000 })
      .catch(() => {}), // The server's own retry may come first.
    ...others.map(({ service }, index) =>
      expect.poll(() => service.adopt(first[index + 1]).then(() => true)).toBe(true),
    ),
  ]);
  await press(page, 'acknowledge', 'done');
  await Promise.all(tabs.map((tab) => tab.open()));
  const second = await confirmAll();
  await sleep(6000);
  await expectNoHarm(second, { rounds: 2, alsoTrue: ['api_key_save_failed'] });
});

const limited = {
  status: 429,
  headers: { 'Content-Type': 'application/json' },
  body: '{"error":"rate_limited"}',
};
test.each([
  ['the answer is lost, and a gateway gives 504', (forward) => forward().then(() => ({ status: 504 }))],
  [
    'the browser’s resend reaches the other process at once',
    async (forward) => (await Promise.all([forward(), forward()]))[1],
  ],
  ['the resend reaches it after the first request has ended', (forward) => forward().then(forward)],
  ['the host’s rate limiter answers the resend with 429', (forward) => forward().then(() => limited)],
])('%s', async (_name, fault) => {
  const { proxy, confirmAll, expectNoHarm } = await open();
  proxy.fault = fault;
  await expectNoHarm(await confirmAll());
});

test('the nightly job runs beside the handler, on both processes', async () => {
  const { people, tabs, processes, syncline, confirmAndHang, expectNoHarm } = await open();
  await postgres.pool.query(`UPDATE keyturn_keys SET saved_at = now() - interval '100 days'`);
  await tabs[0].open();
  const { told } = await confirmAndHang();
  const runJobs = () =>
    Promise.all(
      processes.flatMap(({ url }) =>
        people.map(async (id) => (await fetch(`${url}/nightly/${id}`, { method: 'POST' })).text()),
      ),
    );
  expect(new Set(await runJobs())).toEqual(new Set(['busy']));
  syncline.release();
  await told;
  expect(new Set(await runJobs())).toEqual(new Set(['done']));
  await expectNoHarm(await told, { alsoTrue: ['busy'] });
});

test('a second tab lists during a rotation', async () => {
  const { people, proxy, syncline, liveKeys, confirmAndHang, expectNoHarm } = await open();
  const { told } = await confirmAndHang();
  const lists = people.flatMap((id) => [1, 2].map(() => scriptedTab(proxy.url, id).service.list()));
  await sleep(500);
  syncline.release();
  expect((await Promise.all(lists)).map((keys) => keys[0]?.hint)).toEqual(
    liveKeys().flatMap((key) => [maskKey(key), maskKey(key)]),
  );
  await expectNoHarm(await told);
});

test('Syncline refuses a resend by the server’s own fetch with 429: the key is called lost', async () => {
  const { site, syncline, tabs, events } = await open(1);
  site.onPost((request) => syncline.handle(request).then(() => Response.json({}, { status: 429 })));
  expect(await tabs[0].confirm()).toBe('key_lost');
  expect(events()).toMatchObject([{ code: 'unauthorized' }]);
});

test('after a SIGKILL in mid-request the person is told the truth, and the slot is free again', async () => {
  const { people, tabs, processes, addProcess, syncline, vault, events, confirmAndHang } = await open(1);
  const [[{ page }], storage] = [tabs, vault.storageOf(people[0])];
  /** Moves the lease into the past, in place of waiting. */
  async function age(ms) {
    const note = await storage.loadNote();
    await storage.saveNoteIf(
      note,
      note.replace(/(?<="until":)\d+/, (until) => until - ms),
    );
  }
  const { told } = await confirmAndHang();
  const killed = [...processes];
  await addProcess();
  await Promise.all(killed.map((process) => Object.assign(process, { isStopping: true }).kill()));
  await age(20_000);
  expect(await told).toEqual(['unknown']);
  expect(events()).toEqual([]);

  await age(120_000);
  await press(page, 'check-again');
  await expect.poll(() => outcome(page)).toBe('key_lost');
  await part(page, 'key-input').fill(syncline.issue(people[0]));
  await press(page, 'key-submit');
  await expect.poll(storage.load).toBe(syncline.keyOf(people[0]));
  expect(events()).toMatchObject([{ event: 'api_key_regeneration_failed', code: 'key_lost' }]);
});
