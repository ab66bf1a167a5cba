import type { ReactElement } from 'react';
import { restKeys } from '../../../docs/examples/adapters/rest.js';
import { ApiKeys, type KeyInfo, type KeyServiceLike } from '../../../src/index.js';
import { accessField } from '../../sampleKeys.js';
import { act, userId } from '../client.js';
import type { Settings } from '../protocol.js';
import { Choice, Toggle } from '../tools/inputs.js';

const NAMES = { required: 'Required', unique: 'Unique', optional: 'Optional', none: 'Not used' };
const TOGGLES = [
  ['hasScopes', 'Each key has scopes'],
  ['hasExtras', 'A new key comes with an ID and an .env line'],
  ['lacksRegenerate', 'The kit regenerates by create and revoke'],
] as const;

const send = (method: string, key: KeyInfo, path: string, body: object): Promise<Response> =>
  fetch(`/api/keys/${encodeURIComponent(key.id)}${path}`, {
    method,
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });

/** The kit reads a refusal's `field` from a value, and not from a `Response`. */
const withField = async (answer: Response): Promise<Response | { error: string }> =>
  answer.status === 422 ? answer.json() : answer;

/** The manual's REST adapter, and what this backend has besides. */
const serviceOf = (settings: Settings): KeyServiceLike => ({
  ...restKeys(userId),
  create: async (request) => withField((await restKeys(userId).create!(request)) as Response),
  rename: (key, name) => send('PATCH', key, '', { name }).then(withField),
  names: settings.names,
  fields: settings.hasScopes ? [accessField] : undefined,
  ...(!settings.lacksRegenerate && {
    regenerate: (key, request) => send('POST', key, '/regenerate', request),
    graceHours: [0, 24, 168],
  }),
});

export const Card = (settings: Settings): ReactElement => (
  <ApiKeys service={serviceOf(settings)} onEvent={(event) => act('audit', { event })} />
);

const change = (settings: Settings): unknown => act('settings', { settings });

export const Controls = (settings: Settings): ReactElement => (
  <section>
    <h2>Keys</h2>
    <Choice
      label="Names are"
      labels={NAMES}
      value={settings.names ?? 'required'}
      onChange={(names) => change({ names: names as Settings['names'] })}
    />
    {TOGGLES.map(([name, label]) => (
      <Toggle key={name} label={label} value={settings[name]} onChange={(isOn) => change({ [name]: isOn })} />
    ))}
    <div className="row">
      <button onClick={() => act('add-samples')}>Add 37 keys</button>
    </div>
  </section>
);
