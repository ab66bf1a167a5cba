import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactElement } from 'react';
import { expect, userEvent } from 'storybook/test';
import { takeLock } from '../src/core/lock.js';
import { ApiKeys, type ApiKeysProps, type Part, type ServiceOutcomeCode } from '../src/index.js';
import {
  createMockKeyService,
  type MockKeyService,
  type MockKeyServiceOptions,
  type ServiceFault,
} from '../src/testing/index.js';
import { find, hurry, press, sees } from './play.js';
import { accessField, environmentField, manyKeys, noteField, sampleKeys, sixtyScopes } from './sampleKeys.js';

interface Backend extends MockKeyServiceOptions {
  faults?: (ServiceFault | null)[];
  arrange?: (service: MockKeyService) => unknown;
}

function Host({ backend, ...props }: Omit<ApiKeysProps, 'service'> & { backend?: Backend }): ReactElement {
  const [service] = useState(() => {
    const { faults = [], arrange, ...options } = backend ?? {};
    const made = createMockKeyService({ keys: sampleKeys().slice(0, 1), ...options });
    made.failNext(...faults);
    arrange?.(made);
    return made;
  });
  return <ApiKeys {...props} service={service} />;
}

export default {
  title: 'ApiKeys',
  component: ApiKeys,
  tags: ['autodocs'],
  render: (args, { parameters }) => <Host {...args} backend={parameters.backend} />,
} satisfies Meta<typeof ApiKeys>;

type Story = StoryObj<typeof ApiKeys>;

const given = (backend: Backend, play: () => Promise<unknown>): Story => ({
  parameters: { backend },
  play: async () => void (await play()),
});
const card = (state: string, backend: Backend): Story =>
  given(backend, () => sees('root', `[data-state=${state}]`));

/** Opens the question with `opener`, confirms it, and then expects a part. */
const confirmed = (opener: Part, backend: Backend, part: Part, state?: string): Story =>
  given(backend, async () => {
    await press(opener);
    if (opener === 'create') await userEvent.type(await find('name-input'), 'Deploy');
    await press('confirm');
    await sees(part, state);
  });
const then = (story: Story, more: () => Promise<unknown>): Story => ({
  ...story,
  async play(context) {
    await story.play!(context);
    await more();
  },
});
const asked = (opener: Part, backend: Backend, field: Part): Story =>
  given(backend, () => press(opener).then(() => sees(field)));
const outcome = (code: ServiceOutcomeCode, backend: Backend, opener: Part = 'create'): Story =>
  confirmed(opener, backend, 'error', `[data-code=${code}]`);
const oldKey = (state: string, backend: Backend): Story =>
  confirmed('trigger', backend, 'old-key', `[data-state=${state}]`);
const TWO_CALLS: Backend = { methods: ['create', 'revoke'] };

export const Ready: Story = card('ready', {
  keys: sampleKeys(),
  graceHours: [0, 24],
  lifetimeDays: [30, null],
});
const SCOPED: Backend = {
  methods: ['create', 'revoke', 'rename'],
  names: 'unique',
  fields: [accessField],
  keys: manyKeys(4),
};
export const WithScopes: Story = card('ready', SCOPED);
export const FortyKeys: Story = card('ready', { ...SCOPED, keys: manyKeys(40) });
export const NoMatch: Story = then(FortyKeys, async () => {
  await userEvent.type(await find('search'), 'nothing like it');
  await sees('no-match');
});
export const JustRegenerated: Story = then(oldKey('expiring', { graceHours: [24] }), async () => {
  await press('acknowledge');
  await press('done');
  await sees('key-item', '[data-mark=replaced]');
});
export const Loading: Story = card('loading', { arrange: (service) => (service.listing = 'hangs') });
export const Empty: Story = card('empty', { keys: [] });
export const EmptyWithAdopt: Story = card('empty', { keys: [], methods: ['regenerate', 'adopt'] });
export const EmptyWithLink: Story = {
  ...card('empty', { keys: [], methods: [] }),
  args: { getKeyUrl: '#account' },
};
export const SignedOut: Story = card('signed_out', { arrange: (service) => (service.signedIn = false) });
export const ListError: Story = card('error', { arrange: (service) => (service.listing = 'fails') });

export const OddRows: Story = card('ready', {
  keys: [
    { hint: null, createdAt: null },
    { name: '<b>Markup</b> stays text', createdAt: 'not a date' },
    { name: 'nightly-export-'.repeat(9) },
  ],
});

export const OwnTable: Story = {
  args: {
    children: ({ keys, stateOf, revoke }) => (
      <table cellPadding={6}>
        <caption>The host’s own table</caption>
        <tbody>
          {keys.map((key) => (
            <tr key={key.id}>
              <th scope="row">{key.name}</th>
              <td>{stateOf(key)}</td>
              <td>
                <button type="button" onClick={() => revoke(key)}>
                  Revoke {key.name}
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    ),
  },
  play: async ({ canvas }) =>
    expect(await canvas.findByRole('button', { name: 'Revoke Production' })).toBeVisible(),
};

export const Create: Story = asked('create', { lifetimeDays: [30, 90, null] }, 'lifetime');
export const CreateWithFields: Story = asked(
  'create',
  { fields: [environmentField, noteField, accessField] },
  'field',
);
export const SixtyScopes: Story = asked('create', { fields: [sixtyScopes] }, 'field');
export const ScopesMissing: Story = confirmed('create', { fields: [sixtyScopes] }, 'option', ':focus');
export const NameRefused: Story = confirmed(
  'create',
  { faults: ['refused_name'] },
  'name-input',
  '[aria-invalid=true]',
);
export const RegenerateWithScopes: Story = asked('trigger', SCOPED, 'name-input');
export const Rename: Story = asked('rename', SCOPED, 'name-input');
export const NameMissing: Story = then(asked('create', {}, 'name-input'), () =>
  press('confirm').then(() => sees('name-input', '[aria-invalid=true]')),
);
export const Regenerate: Story = asked('trigger', { graceHours: [24, 0] }, 'grace');
export const Revoke: Story = asked('revoke', {}, 'confirm');
export const Pending: Story = confirmed('create', { faults: ['hang'] }, 'dialog', '[data-step=pending]');
export const Slow: Story = {
  ...confirmed('revoke', { faults: ['hang'] }, 'cancel', ':not([aria-disabled])'),
  beforeEach: hurry,
};
export const Created: Story = confirmed('create', {}, 'new-key');
export const KeyPair: Story = given(
  { names: 'none', keys: [], extrasOf: () => [{ label: 'Access key ID', value: 'KTEXAMPLE7Q2M4ZP' }] },
  async () => {
    await press('create');
    await press('confirm');
    await sees('extra');
  },
);
export const NotSaved: Story = confirmed('create', { faults: ['not_saved'] }, 'not-saved');
export const Revoked: Story = confirmed('revoke', { keys: sampleKeys().slice(0, 2) }, 'notice', ':focus');

export const OldKeyChecking: Story = oldKey('checking', { ...TWO_CALLS, faults: [null, 'hang'] });
export const OldKeyStopped: Story = oldKey('stopped', {});
export const OldKeyExpiring: Story = oldKey('expiring', { graceHours: [24] });
export const OldKeyActive: Story = oldKey('active', { ...TWO_CALLS, faults: [null, 'drop_before'] });
export const OldKeyUnknown: Story = oldKey('unknown', { ...TWO_CALLS, faults: [null, 'signed_out'] });

export const OldKeyLeft: Story = oldKey('active', { ...TWO_CALLS, faults: ['not_saved'] });
export const OldKeyRefused: Story = oldKey('active', { ...TWO_CALLS, faults: [null, 'refused'] });

export const NotListedYet: Story = then(confirmed('create', { lagMs: 3_600_000 }, 'new-key'), async () => {
  await press('acknowledge');
  await press('done');
  await sees('key-item', '[data-unlisted]');
});
export const NewKeyExpired: Story = confirmed(
  'create',
  {
    arrange: (service) =>
      (service.create = async ({ name }) => service.add({ name, expiresAt: '2020-01-01' })),
  },
  'notice',
);
export const NameTaken: Story = then(outcome('refused', { ...TWO_CALLS, uniqueNames: true }, 'trigger'), () =>
  press('retry').then(() => sees('name-input')),
);

export const OutcomeListDisagrees: Story = outcome('unknown', { faults: ['resend_refused'] }, 'revoke');
export const OutcomeSignedOut: Story = outcome('signed_out', { faults: ['signed_out'] });
export const OutcomeForbidden: Story = outcome('forbidden', { faults: ['forbidden'] }, 'revoke');
export const OutcomeRateLimited: Story = outcome('rate_limited', { faults: ['rate_limited'] });
export const OutcomeRefused: Story = outcome('refused', { faults: ['refused'] });
export const OutcomeBusy: Story = outcome('busy', { arrange: ({ id }) => takeLock(`service:${id}`) });
export const OutcomeFailed: Story = outcome('failed', { faults: ['drop_before'] });
export const OutcomeKeyLost: Story = outcome('key_lost', { faults: ['drop_after'] });
export const OutcomeUnknown: Story = outcome('unknown', { faults: ['outage'] });

export const OutcomeChangedElsewhere: Story = outcome(
  'changed_elsewhere',
  {
    // A colleague revokes it as the question opens.
    arrange(service) {
      const { list } = service;
      service.list = () => (document.querySelector('[data-keyturn=dialog]') ? Promise.resolve([]) : list());
    },
  },
  'trigger',
);

export const Unseen: Story = then(OutcomeKeyLost, () =>
  press('cancel').then(() => sees('key-item', '[data-state=unseen]')),
);
