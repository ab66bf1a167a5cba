import { cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { callSafely } from '../../../../src/core/async.js';
import { callService } from '../../../../src/core/service/call.js';
import { httpKeyService, KeyServiceError } from '../../../../src/index.js';
import en from '../../../../src/locales/en.js';
import { resetKeyturn } from '../../../../src/testing/index.js';
import { modelRuns } from '../../support/modelRuns.js';
import { confirmAct, items, mountKeys, TWO_CALLS } from '../../support/service.jsx';
import { cardState, hint, mountSingle } from '../../support/singleKey.jsx';
import { after, code, never, part, pass, press, shown } from '../../support/world.js';

const KEY = 'sk_live_0123456789abcdef3f9a';
const PAGE = '<!DOCTYPE html>\n<html><body>Sign in</body></html>';
const json = (body, status = 200, headers) => Response.json(body, { status, headers });
const text = (body, status = 200) => new Response(body, { status });
const redirected = (body) => Object.defineProperty(text(body), 'redirected', { value: true });
const used = (response) => (void response.text(), response);
const failure = (fields) => Object.assign(new Error('The client’s own words'), fields);
const thrown = (error) => () => Promise.reject(error);

/** What the kit makes of `given`, which may be a function that throws. */
async function read(method, given) {
  const problems = [];
  const options = { onProblem: (problem) => problems.push(problem) };
  const call = typeof given === 'function' ? given : async () => given;
  const result = await callService(options, { method, guard: callSafely }, call);
  return { ...result, problems, said: problems.map(({ message }) => message).join() };
}

describe('what a function gives', () => {
  test.each([
    ['list', [{ id: 1, name: 'CI', error: 'x' }], [{ id: 1, name: 'CI' }]],
    ['regenerate', KEY, { apiKey: KEY }],
    ['create', KEY, { apiKey: KEY }],
    ['regenerate', { apiKey: KEY, saved: false, error: 'x', status: 500 }, { apiKey: KEY, saved: false }],
    ['regenerate', { success: true, api_key: KEY }, { apiKey: KEY }],
    ['regenerate', { apiKey: '****', api_key: KEY }, { apiKey: KEY }],
    ['current', { hint: 'a', data: { hint: 'b' }, status: 401, headers: 1, error: 'refused' }, { hint: 'a' }],
    ['current', Object.create({ hint: 'inherited' }), { hint: 'inherited' }],
    ['current', {}, {}],
    ['current', null, null],
    ['current', '', null],
    ['recover', undefined, undefined],
    // A 2xx Response.
    ['current', json({ hint: 'a', created_at: 'b', last_used_at: 'c' }), { createdAt: 'b', lastUsedAt: 'c' }],
    ['list', json([{ id: 1, expires_at: 'a', is_disabled: true }]), [{ expiresAt: 'a', isDisabled: true }]],
    ['create', json({ api_key: KEY, id: 7 }, 201), { apiKey: KEY, id: 7 }],
    ['regenerate', json(KEY), { apiKey: KEY }],
    ['regenerate', { status: 200, text: async () => `{"apiKey":"${KEY}"}` }, { apiKey: KEY }],
    ['current', json(null), null],
    ['current', text(''), null],
    ['current', text(null, 204), null],
    ['recover', text(null, 204), undefined],
    // Nothing but a page or a mask is rejected.
    ...[
      '<RSAKeyValue>a</RSAKeyValue>',
      'a***b',
      'a...b',
      'xxxxxxxx',
      'пароль 1',
      '{"a":"<html>"}',
      '-----A\nb\n',
    ].map((key) => ['regenerate', key, { apiKey: key }]),
  ])('%s: %o is the answer', async (method, given, value) =>
    expect(await read(method, given)).toMatchObject({ type: 'value', value, problems: [] }),
  );

  test('snake case is read only in a response', async () =>
    expect((await read('current', { hint: 'a', created_at: 'b' })).value).not.toHaveProperty('createdAt'));

  describe.each(['revoke', 'rename', 'adopt'])('%s owes no answer', (method) => {
    test.each([
      () => undefined,
      () => 'OK',
      () => ({ ok: true, error: null }),
      () => ({ error: [] }),
      () => ({ status: 204, headers: {}, data: '' }),
      () => text(null, 204),
      () => text('Deleted'),
      () => used(json({})),
    ])('%s is success', async (give) =>
      expect(await read(method, give)).toMatchObject({ type: 'value', problems: [] }),
    );

    test.each([
      [() => ({ error: 'Only an admin may do this.' }), 'unclear'],
      [() => json({ error: 'Only an admin may do this.' }), 'unclear'],
      [() => ({ id: 1, name: 'CI', error: 'Only an admin may do this.' }), 'unclear'],
      [() => ({ error: undefined, response: text('', 403) }), 'refusal'],
      [() => redirected(PAGE), 'unclear'],
      [() => text('', 500), 'unclear'],
      [() => text('', 403), 'refusal'],
      [() => ({ status: 403, headers: {}, data: '' }), 'refusal'],
    ])('%s is not', async (give, type) =>
      expect(await read(method, give)).toMatchObject({ type, problems: [{ during: method }] }),
    );
  });

  test.each([
    ['regenerate', text(KEY), 'give response.text(), but only when response.ok'],
    ['regenerate', text(PAGE), 'sign-in page'],
    ['regenerate', text(''), 'gave null'],
    ...[PAGE, `<!-- a -->\n<HTML lang="en">`, 'sk_live_••••3f9a', 'sk_live_…3f9a', '**********'].flatMap(
      (key) => [
        ['regenerate', key, 'the whole new key'],
        ['create', { apiKey: key, id: 1 }, 'gave { apiKey, id }'],
      ],
    ),
    ['regenerate', { token: KEY }, 'gave { token }. Write .then((body) => ({ apiKey: body.yourField }))'],
    ['regenerate', { data: { apiKey: KEY }, status: 200 }, 'gave { data, status }'],
    ['regenerate', { user_api_key: KEY, sha1: KEY, [KEY]: 1 }, 'gave { user_api_key, sha1, … }'],
    ['list', json({ count: 0, results: [] }), 'gave { count, results }'],
    ['current', { data: { hint: 'a' }, status: 200, headers: {} }, 'give only its data'],
    ['current', undefined, 'give null'],
    ['current', text('', 404), 'give null'],
    ['current', thrown(failure({ status: 404 })), 'give null'],
    ['current', PAGE, 'gave string'],
    ['current', { error: 'Unauthorized' }, 'Unauthorized'],
    ['regenerate', thrown(failure({ digest: '1' })), 'A Server Action must return a refusal'],
  ])('%s: %o is no answer, and the problem says "%s"', async (method, given, advice) =>
    expect(await read(method, given)).toMatchObject({
      type: 'unclear',
      said: expect.stringContaining(advice),
    }),
  );

  test.each([
    ['a Response', json],
    ['an object', (body, status) => (status ? Promise.reject(failure({ status })) : body)],
  ])(
    'for %s, the line that the problem says to write gives the key, and keeps a refusal',
    async (_name, give) => {
      const { said } = await read('regenerate', give({ token: KEY }));
      const withLine = new Function(
        'answer',
        `return answer${/Write (.*)\.$/.exec(said)[1].replace('yourField', 'token')}`,
      );
      const call = (status) =>
        read('regenerate', () => withLine(Promise.resolve(give({ token: KEY }, status))));
      expect((await call()).value.apiKey).toBe(KEY);
      expect((await call(401)).refusal.code).toBe('signed_out');
    },
  );

  test('current, with none of our fields, is a key of which nothing is known', async () => {
    const given = { key: KEY, created: '2030-01-01' };
    const { type, value, said } = await read('current', given);
    expect({ type, value }).toEqual({ type: 'value', value: { original: given } });
    expect(said).toContain('gave { key, created }. Write .then((body) => ({ hint: body.yourField }))');
  });

  test.each([
    [
      { error: 'refused', message: 'No.', field: 'name' },
      { code: 'refused', message: 'No.', field: 'name' },
    ],
    [
      { error: 'rate_limited', retryAfter: 30 },
      { code: 'rate_limited', retryAfter: 30 },
    ],
    [json({ error: 'rate_limited', retry_after: 30 }), { code: 'rate_limited', retryAfter: 30 }],
    [{ apiKey: null, error: 'forbidden' }, { code: 'forbidden' }],
    [{ error: 'signed_out' }, { code: 'signed_out' }],
    [{ error: new KeyServiceError('forbidden') }, { code: 'forbidden' }],
    [{ data: null, error: { status: 401 } }, { code: 'signed_out' }],
  ])('%o is as if its error had been thrown', async (given, refusal) =>
    expect(await read('regenerate', given)).toMatchObject({ type: 'refusal', refusal, isFinal: false }),
  );
});

describe.each([
  ['a Response that is given', (status) => json({}, status)],
  ['a Response that is thrown', (status) => thrown(json({}, status))],
  ['an error with status', (status) => thrown(failure({ status, code: 'busy' }))],
  ['an error with response.status', (status) => thrown(failure({ response: { status } }))],
])('the status of %s', (_name, withStatus) => {
  test.each([
    [401, 'signed_out'],
    [403, 'forbidden'],
    [419, 'forbidden'],
    [429, 'rate_limited'],
    [400, 'refused'],
    [409, 'refused'],
    [422, 'refused'],
    ...[302, 404, 408, 500, 504].map((status) => [status, undefined]),
  ])('%i is %s, is checked, and goes to onProblem', async (status, code) => {
    const { type, refusal, isFinal, problems } = await read('regenerate', withStatus(status));
    expect({ type, refusal }).toEqual(code ? { type: 'refusal', refusal: { code } } : { type: 'unclear' });
    expect(isFinal).toBeFalsy();
    expect(problems).toMatchObject([{ during: 'regenerate', status }]);
  });
});

test.each([
  [json({}, 429, { 'Retry-After': '30' }), 30],
  [thrown(failure({ response: json({}, 429, { 'Retry-After': '30' }) })), 30],
  [thrown(failure({ response: { status: 429, headers: { 'retry-after': '30' } } })), undefined],
])('Retry-After is read through headers.get: %o', async (given, retryAfter) =>
  expect((await read('regenerate', given)).refusal).toEqual({ code: 'rate_limited', retryAfter }),
);

test.each([
  [json({ message: 'No.' }, 422), 'No.'],
  [thrown(json({ detail: 'No.' }, 400)), 'No.'],
  [json({ message: ['No.', 'Nor that.'] }, 400), 'No.'],
  [json({ detail: [{ loc: ['body'] }] }, 422), undefined],
  [json({ detail: 'CSRF Failed' }, 403), undefined],
  [text(PAGE, 400), undefined],
  [used(json({ message: 'No.' }, 422)), undefined],
  [thrown(failure({ response: json({ message: 'No.' }, 422) })), undefined],
])('the person sees only the words of an unread refusal: %o', async (given, message) =>
  expect((await read('regenerate', given)).refusal.message).toBe(message),
);

test.each([
  [409, 'stale', 'unclear'],
  [400, 'bad_request', 'unclear'],
  [422, undefined, 'unclear'],
  [409, 'busy', 'refusal'],
])('from httpKeyService, %i %s is still %s', async (status, error, type) => {
  const service = httpKeyService('/key', { fetch: async () => json({ error }, status) });
  expect((await read('current', service.current)).type).toBe(type);
});

describe('on a page', () => {
  test('the service gets back the body of its Response, and a number is an id', async () => {
    const [body, given] = [{ hint: 'sk_…0001', created_at: '2030-06-14T00:00:00Z', pk: 5 }, []];
    const service = {
      id: 0,
      current: async () => json(body),
      regenerate: async (key) => (given.push(key), json({ api_key: KEY })),
    };
    await mountSingle({ props: { service } });
    expect([hint(), part('age').textContent]).toEqual([body.hint, 'Created 1 day ago']);
    await press('trigger', 'confirm');
    expect([shown(), given]).toEqual([KEY, [body]]);
  });

  test('an empty 200 lets the person make a first key', async () => {
    await mountSingle({ key: null, arrange: (ada) => (ada.current = async () => text('')) });
    expect(cardState()).toBe('empty');
    await press('trigger', 'confirm');
    expect(shown()).toMatch(/^sk_test_/);
  });

  test('a body that holds a key is awaited without limit, and that of a refusal is not', async () => {
    const slow = { status: 200, text: after(60_000, () => JSON.stringify(KEY)) };
    const answers = [{ status: 422, text: never }, slow];
    await mountSingle({ arrange: (ada) => (ada.regenerate = async () => answers.shift()) });
    await press('trigger', 'confirm');
    await pass(10_000);
    expect(code()).toBe('refused');
    await press('retry', 'confirm');
    await pass(60_000);
    expect(shown()).toBe(KEY);
  });

  test('a 403 that answers the browser’s resend is a lost key', async () => {
    await mountSingle({ arrange: (ada) => (ada.regenerate = async () => (ada.replace(), json({}, 403))) });
    await press('trigger', 'confirm');
    expect(code()).toBe('key_lost');
  });

  test.each([
    ['regenerate', () => json({}, 403)],
    ['current', () => json({}, 419)],
    ['current', () => redirected(PAGE)],
    ['regenerate', () => redirected(PAGE)],
  ])('after %s gives %s, the person is told to reload', async (method, give) => {
    const { ada } = await mountSingle();
    await press('trigger');
    ada[method] = give;
    await press('confirm');
    expect(part('error').textContent).toMatch(/reload the page/i);
  });

  test('a list whose every call meets the sign-in page says to reload', async () => {
    const { service, go, card } = await mountKeys();
    service.list = service.revoke = async () => redirected(PAGE);
    await go(card());
    await confirmAct('revoke');
    expect(part('error').textContent).toMatch(/reload the page/);
  });

  test('key_id is whole when the id is also an extra', async () => {
    const id = 'AKIAIOSFODNN7EXAMPLE';
    const create = async () => ({ apiKey: KEY, id, extras: [{ label: 'Access key ID', value: id }] });
    const { events } = await mountKeys({ arrange: (service) => (service.create = create) });
    await confirmAct('create');
    expect(events).toMatchObject([{ key_id: id }]);
  });

  test('nobody is told to reload while a new key is on screen', async () => {
    await mountKeys({ ...TWO_CALLS, arrange: (service) => (service.revoke = async () => json({}, 403)) });
    await confirmAct('trigger');
    expect(part('old-key').textContent).toContain(en.messages.oldRefused);
    expect(part('dialog').textContent).not.toMatch(/reload/i);
  });

  test('a revoke that gives an error is not reported as done', async () => {
    const arrange = (service) => (service.revoke = async () => ({ error: 'Only an admin may do this.' }));
    const { events } = await mountKeys({ arrange });
    await confirmAct('revoke');
    expect(code()).toBe('failed');
    expect(items()).toHaveLength(1);
    expect(events.map(({ event }) => event)).toEqual(['api_key_revocation_failed']);
  });
});

test('no answer or error puts a key in a problem or an event', { timeout: 120_000 }, async () => {
  const digits = (alphabet, length) =>
    fc.string({ unit: fc.constantFrom(...alphabet), minLength: length, maxLength: length });
  const keys = fc.oneof(
    digits('0123456789abcdef', 40),
    digits('abcXYZ0189', 24).map((rest) => `sk_live_${rest}`),
    digits('0123456789abcdef', 32).map((hex) => hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')),
    digits('abcXYZ0189+/', 41).map((rest) => `A1${rest}=`),
  );
  const names = fc.constantFrom(...'apiKey api_key token data error message detail hint id'.split(' '));
  const bodies = fc.constantFrom(
    (key) => key,
    (key, name) => ({ [name]: key }),
    (key, name) => ({ apiKey: key, [name]: key }),
    (key, name) => ({ [name]: { [name]: `The key ${key} failed` } }),
    (key, name) => [{ id: 1, [name === 'id' ? 'hint' : name]: key }],
    (key) => ({ [key]: true }),
    (key) => ({ error: 'refused', message: key }),
  );
  const wraps = fc.constantFrom(
    (body) => body,
    (body, status) => json(body, status),
    (body, status) => text(`${JSON.stringify(body)}!`, status),
    (body, status) => Promise.reject(json(body, status)),
    (body) => Promise.reject(body),
    (body, status) => Promise.reject(Object.assign(new Error(JSON.stringify(body)), { status, data: body })),
  );
  const calls = fc.constantFrom(
    ...['current', 'regenerate', 'recover'].map((method) => [mountSingle, method, 'trigger']),
    [mountKeys, 'list', 'revoke'],
    [mountKeys, 'create', 'create'],
    [mountKeys, 'revoke', 'revoke'],
  );
  const statuses = fc.constantFrom(200, 200, 403, 422, 500);
  // The key as its own hint or id, which few random draws get as far as an event.
  const examples = [
    [() => ({ hint: KEY }), [mountSingle, 'current', 'trigger']],
    [() => [{ id: 1, hint: KEY }], [mountKeys, 'list', 'revoke']],
    [() => [{ id: KEY, hint: '…3f9a' }], [mountKeys, 'list', 'revoke']],
    [() => ({ apiKey: KEY, id: KEY }), [mountKeys, 'create', 'create']],
  ].map(([body, call]) => [KEY, '', body, json, 200, call]);
  const heard = { problems: 0, events: 0 };
  const numRuns = modelRuns({ short: 15, long: 150 });

  await fc.assert(
    fc.asyncProperty(
      keys,
      names,
      bodies,
      wraps,
      statuses,
      calls,
      async (key, name, body, wrap, status, call) => {
        const [mount, method, opener] = call;
        function arrange(service) {
          service[method] = async () => wrap(body(key, name), status);
          service.failNext('drop_before');
        }
        try {
          const { problems, events } = await mount({ arrange });
          if (part(opener)?.matches(':not([aria-disabled])')) await confirmAct(opener);
          expect(JSON.stringify([problems, events])).not.toContain(key.slice(8, -4));
          heard.problems += problems.length;
          heard.events += events.length;
        } finally {
          cleanup();
          await resetKeyturn();
        }
      },
    ),
    { seed: 37, numRuns, examples },
  );
  expect(Math.min(heard.problems, heard.events)).toBeGreaterThan(numRuns / 3);
});
