import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactElement } from 'react';
import { DAY_MS } from '../src/core/age.js';
import { SecuritySettings, type CurrentKey, type Part } from '../src/index.js';
import {
  createMockSingleKey,
  type MockSingleKey,
  type MockSingleKeyOptions,
  type ServiceFault,
} from '../src/testing/index.js';
import { press, sees } from './play.js';

interface Backend extends MockSingleKeyOptions {
  fault?: ServiceFault;
  arrange?: (service: MockSingleKey) => unknown;
  isReadOnly?: boolean;
  initial?: CurrentKey;
  hasHelp?: boolean;
}

const daysAgo = (days: number): Date => new Date(Date.now() - (days + 0.5) * DAY_MS);

function Host({ backend }: { backend: Backend }): ReactElement {
  const [service] = useState(() => {
    const { fault, arrange, ...options } = backend;
    const made = createMockSingleKey({ key: { createdAt: daysAgo(12), lastUsedAt: daysAgo(2) }, ...options });
    if (fault) made.failNext(fault);
    arrange?.(made);
    return made;
  });
  // The faults are meant, so they get no warning in the console.
  return (
    <SecuritySettings
      service={{ ...service, initial: backend.initial, ...(backend.isReadOnly && { regenerate: undefined }) }}
      onProblem={() => undefined}
    >
      {backend.hasHelp && (
        <>
          Send it in the <code>X-API-Key</code> header of each request.
        </>
      )}
    </SecuritySettings>
  );
}

/** `SecuritySettings` with a `service`: your backend keeps each person’s one key. */
export default {
  id: 'one-key',
  title: 'Components/SecuritySettings',
  render: (_args, { parameters }) => <Host backend={parameters.backend} />,
} satisfies Meta;

/** Waits for the card, presses its parts in turn, and then expects one. */
const story = (backend: Backend, presses: Part[], part: Part, state?: string): StoryObj => ({
  parameters: { backend },
  async play() {
    if (presses[0]) await sees(presses[0], ':not([aria-disabled])');
    for (const name of presses) await press(name);
    await sees(part, state);
  },
});
const card = (state: string, backend: Backend): StoryObj =>
  story(backend, [], 'root', `[data-state=${state}]`);
const outcome = (code: string, backend: Backend): StoryObj =>
  story(backend, ['trigger', 'confirm'], 'error', `[data-code=${code}]`);

/** With a `service`, your backend keeps each person’s one key. The page knows only its hint and dates. */
export const ServiceReady: StoryObj = card('ready', {});

/** The backend is slow to answer. */
export const ServiceLoading: StoryObj = card('loading', {
  arrange: (service) => (service.listing = 'hangs'),
});

/** The person has never had a key. */
export const ServiceNoKeyYet: StoryObj = card('empty', { key: null });

/** The key is more than 90 days old. */
export const ServiceDue: StoryObj = story({ key: { createdAt: daysAgo(100) } }, [], 'reminder');

/** The backend does not say what key there is. */
export const ServiceNotLoaded: StoryObj = card('error', {
  arrange: (service) => (service.listing = 'fails'),
});

/** The session has ended. */
export const ServiceSignedOut: StoryObj = card('signed_out', {
  arrange: (service) => (service.signedIn = false),
});

/** With no `regenerate`, the card is read-only. */
export const ServiceReadOnly: StoryObj = card('ready', { isReadOnly: true });

/** The backend says only that there is a key. */
export const ServiceNoHint: StoryObj = card('ready', { key: { hint: null, createdAt: null } });

/** With `initial`, the card is drawn before its first read has ended, and on a server too. */
export const ServiceInitial: StoryObj = card('ready', {
  initial: { hint: 'sk_test_••••••••3f9a', createdAt: daysAgo(12) },
  arrange: (service) => (service.listing = 'hangs'),
});

/** With `revoke`, the person can stop their key and make no other. */
export const ServiceRevoke: StoryObj = story({ methods: ['current', 'revoke'] }, ['revoke'], 'last-used');

/** With `readable`, the person can show and copy their key at any time. */
export const ServiceReadable: StoryObj = story(
  { readable: true },
  ['show-key'],
  'key-row',
  '[data-state=shown]',
);

/** Everything at once: a readable key, `children`, the reminder and Revoke. */
export const ServiceWholeCard: StoryObj = story(
  {
    readable: true,
    methods: ['current', 'revoke'],
    hasHelp: true,
    key: { createdAt: daysAgo(100), lastUsedAt: daysAgo(2) },
  },
  [],
  'reminder',
);

/** A first key stops no other, so the dialog has no warning. */
export const ServiceCreateFirstKey: StoryObj = story(
  { key: null },
  ['trigger'],
  'confirm',
  '[data-variant=primary]',
);

/** The new key is shown once, and the card behind it already has its hint. */
export const ServiceNewKey: StoryObj = story({}, ['trigger', 'confirm'], 'new-key');

/** `extras` come with the new key, and are shown once. */
export const ServiceExtras: StoryObj = story(
  { extrasOf: ({ apiKey }) => [{ label: 'Try it', value: `curl -H "X-API-Key: ${apiKey}" /v1/me` }] },
  ['trigger', 'confirm'],
  'extra',
);

/** The connection dropped after the key was replaced. */
export const ServiceKeyLost: StoryObj = outcome('key_lost', { fault: 'drop_after' });

/** The connection dropped first, and the backend still has the same key. */
export const ServiceFailed: StoryObj = outcome('failed', { fault: 'drop_before' });

/** There was no answer, and the check failed too. */
export const ServiceUnknown: StoryObj = outcome('unknown', { fault: 'outage' });

/** After Close, the card says so until a check settles it. */
export const ServiceInDoubt: StoryObj = {
  parameters: { backend: { fault: 'outage' } },
  async play(context) {
    await ServiceUnknown.play!(context);
    await press('cancel');
    await sees('notice', '[data-state=unknown]');
  },
};

/** The backend asks for a pause of 30 seconds. */
export const ServiceRateLimited: StoryObj = outcome('rate_limited', { fault: 'rate_limited' });

/** Another tab regenerated the key after this page had shown it, so nothing is sent. */
export const ServiceChangedElsewhere: StoryObj = outcome('changed_elsewhere', {
  arrange(service) {
    const { current } = service;
    service.current = () => current!().finally(service.replace);
  },
});
