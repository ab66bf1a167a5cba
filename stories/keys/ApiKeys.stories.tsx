import type { Meta } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { ApiKeys } from '../../src/index.js';
import { fill, sees } from '../play.js';
import { manyKeys, sampleKeys } from '../sampleKeys.js';
import { argTypes, card, render, SCOPED, then, type Story } from './scenario.js';

export default {
  id: 'apikeys',
  title: 'Components/ApiKeys',
  component: ApiKeys,
  tags: ['autodocs'],
  parameters: {
    docsPage: {
      hint: 'Press Create Key, or Regenerate on a row. The backend is simulated.',
      states: ['with-scopes', 'empty', 'list-error'],
    },
  },
  argTypes,
  render,
} satisfies Meta<typeof ApiKeys>;

/** One key in use, one that is old, one about to expire and one that has. Press Create Key, or Regenerate on a row. */
export const Ready: Story = card('ready', {
  keys: sampleKeys(),
  graceHours: [0, 24],
  lifetimeDays: [30, null],
});

/** The backend has scopes and can rename, so each row shows what its key may do. */
export const WithScopes: Story = card('ready', SCOPED);

/** A team’s account. Above ten keys there is a search. */
export const FortyKeys: Story = card('ready', { ...SCOPED, keys: manyKeys(40) });

/** The search finds nothing. */
export const NoMatch: Story = then(FortyKeys, async () => {
  await fill('search', 'nothing like it');
  await sees('no-match');
});

/** The list has not come yet, or the app is still loading its user. */
export const Loading: Story = card('loading', { arrange: (service) => (service.listing = 'hangs') });

/** A new account, before its first key. */
export const Empty: Story = card('empty', { keys: [] });

/** No key yet, and keys come from elsewhere, so one can be pasted. */
export const EmptyWithAdopt: Story = card('empty', { keys: [], methods: ['regenerate', 'adopt'] });

/** No key yet, and this page can neither make nor take one. */
export const EmptyWithLink: Story = {
  ...card('empty', { keys: [], methods: [] }),
  args: { getKeyUrl: '#account' },
};

/** The session ended while the page was open. */
export const SignedOut: Story = card('signed_out', { arrange: (service) => (service.signedIn = false) });

/** The backend is down. Old rows are hidden, since they may be out of date. */
export const ListError: Story = card('error', { arrange: (service) => (service.listing = 'fails') });

/** The backend gives a key with no name, markup in a name, and a very long one. */
export const OddRows: Story = card('ready', {
  keys: [
    { hint: null, createdAt: null },
    { name: '<b>Markup</b> stays text', createdAt: 'not a date' },
    { name: 'nightly-export-'.repeat(9) },
  ],
});

/** The host draws its own table, and keeps our dialogs. */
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
