// An app can end up with the ES modules and the CommonJS at once.
import { createRequire } from 'node:module';
import { render } from '@testing-library/react';
import * as modules from 'keyturn';
import { expect, test } from 'vitest';
import { ROOT, run } from '../support/shell.js';
import { code, pass, press, shown, world } from '../unit/support/world.js';

const require = createRequire(import.meta.url);
const commonJs = require('keyturn');

test('the two formats are two copies with the same exports', () => {
  expect(commonJs.SecuritySettings).not.toBe(modules.SecuritySettings);
  expect(Object.keys(commonJs).sort()).toEqual(Object.keys(modules).sort());
});

test('they share the provider, the lock and the outlet', async () => {
  const { options, syncline, posts } = world({ fault: 'hang' });
  const app = (route) => (
    <modules.KeyturnProvider {...options}>
      {route}
      <modules.KeyturnOutlet />
    </modules.KeyturnProvider>
  );
  const { rerender } = render(app(<commonJs.SecuritySettings />));
  await press('trigger', 'confirm');
  await expect((await import('keyturn/core')).rotateKey(options)).rejects.toMatchObject({ code: 'busy' });
  rerender(app(null));
  syncline.release();
  await pass();
  expect(shown()).toEqual(syncline.keyOf());
  expect(posts()).toBe(1);
});

test('one takes the other’s refusal for a refusal', async () => {
  const { options, client } = world();
  client.regenerate = () => Promise.reject(new commonJs.KeyRotationError('forbidden'));
  render(<modules.SecuritySettings {...options} />);
  await press('trigger', 'confirm');
  expect(code()).toBe('forbidden');
});

test('importing either does nothing by itself', async () => {
  const script = `
    import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    for (const name of ['react-dom', '@radix-ui/react-dialog', '@tanstack/react-query']) [await import(name), require(name)];
    const touched = [];
    for (const name of ['document', 'localStorage', 'addEventListener', 'BroadcastChannel', 'fetch', 'setTimeout', 'setInterval']) {
      Object.defineProperty(globalThis, name, { get: () => void touched.push(name) });
    }
    const before = Reflect.ownKeys(globalThis);
    for (const entry of ['', '/core', '/server', '/testing']) [await import('keyturn' + entry), require('keyturn' + entry)];
    console.log(JSON.stringify([touched, Reflect.ownKeys(globalThis).filter((key) => !before.includes(key)).map(String)]));`;
  expect(JSON.parse(await run(ROOT, 'node', '--input-type=module', '--eval', script))).toEqual([[], []]);
});
