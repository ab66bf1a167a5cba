import type { ReactElement } from 'react';
import { SecuritySettings } from '../../../src/index.js';
import { act, userId } from '../client.js';
import type { Settings } from '../protocol.js';
import { Toggle } from '../tools/inputs.js';

// The two lines of docs/single-key.md, and a third for Revoke.
const current = (): Promise<Response> => fetch('/me/api-key', { cache: 'no-store' });
const regenerate = (): Promise<Response> => fetch('/me/api-key', { method: 'POST' });
const revoke = (): Promise<Response> => fetch('/me/api-key', { method: 'DELETE' });

export const Card = (settings: Settings): ReactElement => (
  <SecuritySettings
    service={{ id: userId, current, regenerate, revoke, readable: settings.isReadable }}
    onEvent={(event) => act('audit', { event })}
  />
);

export const Controls = (settings: Settings): ReactElement => (
  <section>
    <h2>Key</h2>
    <Toggle
      label="The key can be read back"
      value={settings.isReadable}
      onChange={(isReadable) => act('settings', { settings: { isReadable } })}
    />
  </section>
);
