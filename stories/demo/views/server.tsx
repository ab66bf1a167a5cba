import type { ReactElement } from 'react';
import { httpKeyService, SecuritySettings } from '../../../src/index.js';
import { refresh, userId } from '../client.js';
import { AccountKey } from '../tools/AccountKey.js';

export const Card = (): ReactElement => (
  <SecuritySettings
    service={httpKeyService('/api/key', { id: userId })}
    getKeyUrl="?view=server&account"
    onEvent={refresh}
  />
);

export const Controls = (): ReactElement => (
  <section>
    <h2>Key</h2>
    <AccountKey />
  </section>
);
