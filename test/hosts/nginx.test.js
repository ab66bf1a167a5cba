// The snippet of docs/examples in a real nginx. Only its upstream, its DNS server and its list of authorities are swapped.
import { spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { example } from '../package/manual.js';
import { listen } from '../support/serve.js';
import { run, tempFolder } from '../support/shell.js';

const folder = tempFolder();
const file = (name) => join(folder, name);
afterAll(() => rmSync(folder, { recursive: true }));

beforeAll(async () => {
  for (const [name, host] of Object.entries({
    right: 'localhost',
    stranger: 'localhost',
    misnamed: 'other.test',
  })) {
    const args = `req -x509 -newkey rsa:2048 -nodes -keyout ${name}.key -out ${name}.crt -subj /CN=${host}`;
    await run(folder, 'openssl', ...args.split(' '));
  }
  writeFileSync(
    file('trusted.crt'),
    ['right', 'misnamed'].map((name) => readFileSync(file(`${name}.crt`))).join(''),
  );
});

/** A DNS server that gives `dns.address` for every name, for one second, and an IPv6 address where nothing listens. */
async function startDns() {
  const socket = createSocket('udp4');
  const dns = { address: [127, 0, 0, 1] };
  socket.on('message', (query, { port, address }) => {
    const wantsIpv4 = query.readUInt16BE(query.length - 4) === 1;
    const header = [query[0], query[1], 0x81, 0x80, 0, 1, 0, 1, 0, 0, 0, 0];
    const [type, data] = wantsIpv4 ? [1, dns.address] : [28, [...Array(15).fill(0), 1]];
    const record = [0xc0, 12, 0, type, 0, 1, 0, 0, 0, 1, 0, data.length, ...data];
    socket.send(Buffer.from([...header, ...query.subarray(12), ...record]), port, address);
  });
  await new Promise((resolve) => socket.bind(0, '127.0.0.1', resolve));
  onTestFinished(() => socket.close());
  return Object.assign(dns, { port: socket.address().port });
}

async function proxy(certificate, answer = (response) => response.end('{}')) {
  const heard = [];
  const keys = {
    key: readFileSync(file(`${certificate}.key`)),
    cert: readFileSync(file(`${certificate}.crt`)),
  };
  const upstream = createServer(
    keys,
    ({ url, headers }, response) => (heard.push({ url, headers }), answer(response)),
  );
  await new Promise((resolve) => upstream.listen(0, '127.0.0.1', resolve));
  const { port } = upstream.address();
  const dns = await startDns();
  const { url, close } = await listen();
  await close();

  const snippet = example('syncline/nginx.conf')
    .replace('api.syncline.run', `localhost:${port}`)
    .replace('127.0.0.53', `127.0.0.1:${dns.port}`)
    .replace(/\/etc\/ssl\S+;/, `${file('trusted.crt')};`);
  expect(snippet).not.toMatch(/syncline\.run|127\.0\.0\.53/);
  const prefix = file(crypto.randomUUID());
  mkdirSync(prefix);
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  // One second stands for the default of sixty, which the snippet has to override.
  writeFileSync(
    join(prefix, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
    http { access_log off; ${paths.join(' ')} proxy_read_timeout 1s;
      server { listen ${new URL(url).host}; ${snippet} } }`,
  );
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  const nginx = spawn('nginx', ['-p', prefix, '-c', 'nginx.conf', '-e', 'error.log'], {
    env,
    stdio: 'ignore',
  });
  onTestFinished(() => [nginx.kill(), upstream.close()]);
  await vi.waitFor(() => fetch(url), 10_000);

  const headers = { 'X-API-Key': 'sk_user_key', Cookie: 'session=secret', Authorization: 'Bearer secret' };
  const send = () => fetch(`${url}/syncline/v1/user/api-key/regenerate`, { method: 'POST', headers });
  return { heard, response: await send(), send, dns, keys, port };
}

test.each(['stranger', 'misnamed'])(
  'no key goes to an upstream with a %s certificate',
  async (certificate) => {
    const { response, heard } = await proxy(certificate);
    expect(response.status).toBe(502);
    expect(heard).toEqual([]);
  },
);

test('only the key goes out, and no cookie comes back', async () => {
  const { response, heard } = await proxy('right', (response) =>
    response
      .writeHead(200, { 'Set-Cookie': 'session=theirs', 'Clear-Site-Data': '"*"', 'Retry-After': 5 })
      .end('{}'),
  );
  expect(heard).toMatchObject([
    { url: '/v1/user/api-key/regenerate', headers: { 'x-api-key': 'sk_user_key' } },
  ]);
  expect(JSON.stringify(heard)).not.toContain('secret');
  expect(['Set-Cookie', 'Clear-Site-Data', 'Retry-After'].map((name) => response.headers.get(name))).toEqual([
    null,
    null,
    '5',
  ]);
});

test('a late key still arrives', async () => {
  const { response } = await proxy('right', (response) => setTimeout(() => response.end('late key'), 2000));
  expect(await response.text()).toBe('late key');
});

test('it follows the upstream to a new address', async () => {
  const { send, dns, keys, port } = await proxy('right');
  const moved = createServer(keys, (_request, response) => response.end('moved'));
  await new Promise((resolve) => moved.listen(port, '127.0.0.2', resolve));
  onTestFinished(() => moved.close());
  dns.address = [127, 0, 0, 2];
  await expect.poll(async () => (await send()).text(), { interval: 500 }).toBe('moved');
});

test('an IPv6 address that cannot be reached fails no request', async () => {
  const { send } = await proxy('right');
  for (let count = 0; count < 20; count++) expect((await send()).status).toBe(200);
});
