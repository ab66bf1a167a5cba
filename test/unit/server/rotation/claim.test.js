// Two server processes over one store, on fake time. test/hosts/cluster.test.js has the real thing.
import { describe, expect, test, vi } from 'vitest';
import { fingerprint } from '../../../../src/core/key.js';
import { KeyRotationError } from '../../../../src/core/index.js';
import { after, refuse, world } from '../../support/world.js';

const REGISTRY = Symbol.for('keyturn.1');

/** The package with none of another process's memory. */
async function startProcess() {
  const outer = globalThis[REGISTRY];
  delete globalThis[REGISTRY];
  vi.resetModules();
  const process = {
    ...(await import('../../../../src/server/index.js')),
    ...(await import('../../../../src/core/index.js')),
  };
  await process.drain();
  globalThis[REGISTRY] = outer;
  return process;
}

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
const within = async (ms, promise) => (await pass(ms), promise);

async function cluster({ fault, hasNote = true, handler: handlerOptions } = {}) {
  const w = world({ fault });
  const row = { key: w.oldKey, note: null };
  const onUnsaved = vi.fn();
  const setIf = (field) => (expected, value) => row[field] === expected && !!(row[field] = value);
  const methods = {
    load: () => row.key,
    save: (key) => void (row.key = key),
    ...(hasNote && { saveIf: setIf('key'), loadNote: () => row.note, saveNoteIf: setIf('note') }),
  };
  const processes = [];
  for (const process of [await startProcess(), await startProcess()]) {
    const link = { isDown: false };
    const guarded = Object.entries(methods).map(([name, method]) => [
      name,
      async (...args) => (link.isDown ? refuse() : method(...args)),
    ]);
    const slot = { ...w.options, onUnsaved, storage: { id: 'ada', ...Object.fromEntries(guarded) } };
    const handler = process.createKeyHandler(() => slot, handlerOptions);
    async function call(command) {
      const init = command && {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify(command),
      };
      return (await handler(new Request('http://localhost/', init))).json();
    }
    const regenerate = (requestId = 'first', key = w.oldKey) =>
      call({ action: 'regenerate', requestId, keyId: fingerprint(key) });
    const recover = () => call({ action: 'recover', requestId: 'first' });
    processes.push({ ...process, link, slot, call, regenerate, recover });
  }
  const [a, b] = processes;
  return {
    ...w,
    a,
    b,
    row,
    methods,
    onUnsaved,
    audit: () => w.events.map(({ event, code }) => code ?? event),
  };
}

test('a resend, a recover and a list on another process wait, and one request is sent and audited', async () => {
  const { a, b, syncline, posts, audit, row } = await cluster({ fault: 'hang' });
  const answers = [a.regenerate(), b.regenerate()];
  await pass(60_000);
  answers.push(b.recover());
  const listed = b.call();
  expect(await b.regenerate('second')).toMatchObject({ error: 'busy' });
  syncline.release();
  await pass(1000);
  for (const answer of [...answers, b.regenerate()])
    expect(await answer).toMatchObject({ apiKey: syncline.keyOf(), saved: true });
  expect((await listed).keys).toMatchObject([{ id: fingerprint(syncline.keyOf()) }]);
  expect(posts()).toBe(1);
  expect(audit()).toEqual(['busy', 'api_key_regenerated']);
  expect(row.note).not.toContain(syncline.keyOf());
});

test('an answer outlives other claims, for two minutes, and only while its key is stored', async () => {
  const { a, b, syncline, row } = await cluster();
  await a.regenerate();
  expect(await b.regenerate('stale')).toMatchObject({ error: 'changed_elsewhere' });
  expect(await b.call({ action: 'adopt', apiKey: syncline.issue('other') })).toMatchObject({
    error: 'has_key',
  });
  expect((await b.recover()).apiKey).toBe(syncline.keyOf());
  row.key = 'sk_user_another';
  expect(await b.recover()).toEqual({ error: 'not_remembered' });
  row.key = syncline.keyOf();
  await pass(120_000);
  expect(await b.recover()).toEqual({ error: 'not_remembered' });
});

test('a job and the handler take turns, and a job’s key is never recoverable', async () => {
  const { a, b, syncline, posts, oldKey } = await cluster({ fault: 'hang' });
  const job = a.rotateKey(a.slot);
  await pass(0);
  expect(await b.regenerate()).toMatchObject({ error: 'busy' });
  expect(await b.call({ action: 'adopt', apiKey: 'sk_user_pasted' })).toMatchObject({ error: 'busy' });
  await expect(b.rotateKey(b.slot)).rejects.toMatchObject({ code: 'busy' });
  syncline.release();
  await job;
  expect(await b.recover()).toEqual({ error: 'not_remembered' });
  await expect(b.rotateKey({ ...b.slot, expectedKey: oldKey })).rejects.toMatchObject({
    code: 'changed_elsewhere',
  });
  expect(posts()).toBe(1);
});

test('nothing is sent without a claim, and one whose write landed unseen is given back', async () => {
  const { a, b, methods, posts } = await cluster();
  a.slot.storage.saveNoteIf = vi
    .fn(methods.saveNoteIf)
    .mockImplementationOnce((...args) => refuse(methods.saveNoteIf(...args)));
  expect(await a.regenerate()).toMatchObject({ error: 'unavailable' });
  expect(posts()).toBe(0);
  expect(await b.regenerate('second')).toMatchObject({ saved: true });
});

describe.each([true, false])('a save that fails (a note: %s)', (hasNote) => {
  async function failSave(options) {
    const c = await cluster({ hasNote, fault: 'hang', ...options });
    const answer = c.a.regenerate();
    await pass(0);
    c.a.link.isDown = true;
    c.syncline.release();
    expect(await answer).toMatchObject({ apiKey: c.syncline.keyOf(), saved: false });
    return c;
  }

  test('is tried again, and drain and waitUntil wait for it', async () => {
    const [drained, extended] = [vi.fn(), vi.fn()];
    const { a, row, syncline, onUnsaved } = await failSave({
      handler: { waitUntil: (work) => work.then(extended) },
    });
    a.drain().then(drained);
    await pass(100_000);
    expect(drained).not.toHaveBeenCalled();
    expect(extended).not.toHaveBeenCalled();
    a.link.isDown = false;
    await pass(2000);
    expect(row.key).toBe(syncline.keyOf());
    for (const done of [drained, extended]) expect(done).toHaveBeenCalledOnce();
    expect(onUnsaved).not.toHaveBeenCalled();
    expect(await a.recover()).toMatchObject({ saved: true });
  });

  test('goes to onUnsaved after two minutes', async () => {
    const { syncline, onUnsaved } = await failSave();
    await pass(119_000);
    expect(onUnsaved).not.toHaveBeenCalled();
    await pass(1000);
    expect(onUnsaved.mock.calls).toEqual([[syncline.keyOf()]]);
  });

  test('is never saved over a newer key, nor handed over once it is dead', async () => {
    const { a, row, syncline, onUnsaved } = await failSave();
    row.key = syncline.issue();
    a.link.isDown = false;
    await pass(130_000);
    expect(row.key).toBe(syncline.keyOf());
    expect(onUnsaved).not.toHaveBeenCalled();
  });
});

test('a save that lands late, after Try Saving Again and a second rotation, changes nothing', async () => {
  const { a, b, row, methods, syncline } = await cluster();
  a.slot.storage.saveIf = after(15_000, methods.saveIf);
  const { apiKey, saved } = await within(10_000, a.regenerate());
  expect(saved).toBe(false);
  expect(await within(3600, b.recover())).toEqual({ error: 'unknown', isPending: true });
  expect(await b.call({ action: 'adopt', apiKey })).toEqual({});
  await b.regenerate('second', apiKey);
  await pass(130_000);
  expect(row.key).toBe(syncline.keyOf());
});

describe('a lease that runs out', () => {
  async function cutOff() {
    const c = await cluster({ fault: 'hang' });
    c.a.regenerate();
    await pass(0);
    c.a.link.isDown = true;
    await pass(21_000);
    return c;
  }

  test('is unknown for two minutes, and its holder may still save', async () => {
    const { a, b, syncline, audit } = await cutOff();
    expect(await b.recover()).toEqual({ error: 'unknown', isPending: true });
    expect(await b.call()).toEqual({ error: 'unavailable' });
    a.link.isDown = false;
    syncline.release();
    await pass(0);
    expect((await b.recover()).apiKey).toBe(syncline.keyOf());
    expect(audit()).toEqual(['api_key_regenerated']);
  });

  test('is then settled once, by the next to come, and the slot is free', async () => {
    const { b, syncline, audit } = await cutOff();
    await pass(120_000);
    expect(await Promise.all([b.call(), b.call()])).toEqual([{ keys: [] }, { keys: [] }]);
    expect(audit()).toEqual(['key_lost']);
    expect(await b.call({ action: 'adopt', apiKey: syncline.issue() })).toEqual({});
  });
});

test('on one process with no note, a list waits for the rotation', async () => {
  const { a, syncline } = await cluster({ hasNote: false, fault: 'slow' });
  a.regenerate();
  await pass(0);
  expect((await within(12_000, a.call())).keys).toMatchObject([{ id: fingerprint(syncline.keyOf()) }]);
});

test.each([
  ['dead', async () => false, { error: 'key_lost' }],
  ['not known', refuse, { error: 'rate_limited', isUnconfirmed: true }],
])('Syncline’s 429, with a key that is %s, is not "nothing was changed"', async (_name, verify, expected) => {
  const { a, client } = await cluster();
  Object.assign(client, { verify, regenerate: () => Promise.reject(new KeyRotationError('rate_limited')) });
  expect(await a.regenerate()).toEqual(expected);
});

describe('a store that is slow, or down for long', () => {
  async function sent(options) {
    const c = await cluster({ fault: 'hang', ...options });
    const answer = c.a.regenerate();
    await pass(0);
    return { ...c, answer };
  }

  test('a retry really saves when load answers from a cache', async () => {
    const { a, row, syncline, onUnsaved } = await cluster({ hasNote: false });
    let [cache, isDown] = [row.key, true];
    a.slot.storage.load = () => cache;
    a.slot.storage.save = async (key) => {
      cache = key;
      if (isDown) throw new Error('Down');
      row.key = key;
    };
    expect(await a.rotateKey(a.slot)).toMatchObject({ saved: false });
    await pass(2500);
    isDown = false;
    await pass(130_000);
    expect(row.key).toBe(syncline.keyOf());
    expect(onUnsaved).not.toHaveBeenCalled();
  });

  test('a process that was taken for dead still saves its key, and corrects the note', async () => {
    const { a, b, row, syncline, answer } = await sent();
    a.link.isDown = true;
    await pass(40_000);
    syncline.release();
    await answer;
    await pass(101_000);
    await b.call();
    a.link.isDown = false;
    await pass(3000);
    expect(row.key).toBe(syncline.keyOf());
    expect((await b.recover()).apiKey).toBe(syncline.keyOf());
  });

  test('a list does not say "no keys" while another process is saving the key', async () => {
    const { a, b } = await cluster();
    a.slot.storage.saveIf = refuse;
    await a.rotateKey(a.slot);
    const listed = await within(16_000, b.call());
    expect(listed).toEqual({ error: 'unavailable' });
  });

  test('a rotation is audited once when the store goes down just after the save', async () => {
    const { a, methods, audit } = await cluster();
    a.slot.storage.saveIf = (...args) => ((a.link.isDown = true), methods.saveIf(...args));
    expect(await a.regenerate()).toMatchObject({ saved: true });
    await pass(180_000);
    a.link.isDown = false;
    await a.call();
    expect(audit()).toEqual(['api_key_regenerated']);
  });

  test('a key that the person was given is not audited as lost after a long outage', async () => {
    const { a, syncline, audit, answer } = await sent();
    a.link.isDown = true;
    syncline.release();
    const { apiKey } = await answer;
    await pass(180_000);
    a.link.isDown = false;
    expect(await a.call({ action: 'adopt', apiKey })).toEqual({});
    expect(audit()).toEqual(['api_key_regenerated', 'api_key_save_failed']);
  });

  test('a claim that lands after its timeout is given back', async () => {
    const { a, b, methods, posts, audit } = await cluster();
    a.slot.storage.saveNoteIf = vi
      .fn(methods.saveNoteIf)
      .mockImplementationOnce(after(12_000, methods.saveNoteIf));
    expect(await within(10_500, a.regenerate())).toMatchObject({ error: 'unavailable' });
    expect(posts()).toBe(0);
    await pass(60_000);
    expect(await b.call()).toHaveProperty('keys');
    await pass(120_000);
    await b.call();
    expect(audit()).toHaveLength(1);
  });

  test('a resend of a request that worked is not audited as failed after a job has rotated again', async () => {
    const { a, b, audit } = await cluster();
    await a.regenerate();
    await a.rotateKey({ ...a.slot, reason: 'scheduled' });
    await b.regenerate();
    expect(audit()).toEqual(['api_key_regenerated', 'api_key_auto_regenerated']);
  });

  test('a lost key is not audited as regenerated because the host has stored another', async () => {
    const { a, b, methods, syncline, audit } = await sent();
    a.link.isDown = true; // Killed.
    await pass(200_000);
    methods.save(syncline.issue()); // The person signs in again, and the host stores a key.
    await b.call();
    expect(audit()).toEqual(['unknown']);
  });

  test('the event of a dead process says that it was written later', async () => {
    const { a, b, events } = await sent();
    a.link.isDown = true;
    await pass(200_000);
    await b.call();
    expect(events).toMatchObject([{ code: 'key_lost', written_later: true }]);
  });

  test('Try Saving Again is not blocked once the store is back', async () => {
    const { a, syncline, answer } = await sent();
    a.link.isDown = true;
    syncline.release();
    const { apiKey } = await answer;
    await pass(4000);
    a.link.isDown = false;
    expect(await a.call({ action: 'adopt', apiKey })).toEqual({});
  });

  test('an abandoned claim is audited when the write that settles it lands unseen', async () => {
    const { a, b, methods, audit } = await sent();
    a.link.isDown = true;
    await pass(200_000);
    b.slot.storage.saveNoteIf = vi
      .fn(methods.saveNoteIf)
      .mockImplementationOnce((...args) => refuse(methods.saveNoteIf(...args)));
    await b.call();
    await b.call();
    expect(audit()).toEqual(['key_lost']);
  });

  test('with no verify, a key that the note says was replaced is not listed', async () => {
    const { a, b, client } = await cluster();
    a.slot.client = b.slot.client = { regenerate: client.regenerate };
    a.slot.storage.saveIf = refuse;
    await a.regenerate();
    expect(await within(16_000, b.call())).toEqual({ error: 'unavailable' });
  });
});

describe('what a host gives the handler', async () => {
  const { createKeyHandler } = await startProcess();
  const post = (handler, headers) =>
    handler(
      new Request('http://localhost/', {
        method: 'POST',
        headers: { 'Content-Type': 'application/json', ...headers },
        body: '{"action":"recover","requestId":"a"}',
      }),
    );

  test.each([
    [Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;replace;/login;307;' }), 401],
    [Object.assign(new Error(), { digest: 'NEXT_HTTP_ERROR_FALLBACK;403' }), 403],
    [Response.redirect('http://localhost/login'), 401],
    [{ status: 303, location: '/login' }, 401],
    [Object.assign(new Error('The secrets service'), { status: 401 }), 503],
  ])('a slotOf that throws (%#)', async (thrown, status) => {
    expect((await post(createKeyHandler(() => Promise.reject(thrown)))).status).toBe(status);
  });

  test('a slotOf that reads the body', async () => {
    const handler = createKeyHandler(async (request) => (await request.json()).action && world().options);
    expect(await (await post(handler)).json()).toEqual({ error: 'not_remembered' });
  });

  test.each([['https://app.example.com'], [['https://APP.example.com:443/']]])(
    'origins as %j',
    async (origins) => {
      const status = async (Origin) =>
        (
          await post(
            createKeyHandler(() => null, { origins }),
            { Origin, 'Sec-Fetch-Site': 'cross-site' },
          )
        ).status;
      expect(await status('https://app.example.com')).toBe(401);
      expect(await status('https://app.example.co')).toBe(403);
    },
  );
});
