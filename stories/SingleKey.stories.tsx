import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactElement } from 'react';
import { DAY_MS } from '../src/core/age.js';
import { SecuritySettings, type Part } from '../src/index.js';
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
  return <SecuritySettings service={service} onProblem={() => undefined} />;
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
    if (presses.length) await sees('trigger', ':not([aria-disabled])');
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

/** A first key stops no other, so the dialog has no warning. */
export const ServiceCreateFirstKey: StoryObj = story(
  { key: null },
  ['trigger'],
  'confirm',
  '[data-variant=primary]',
);

/** The new key is shown once, and the card behind it already has its hint. */
export const ServiceNewKey: StoryObj = story({}, ['trigger', 'confirm'], 'new-key');

/** The connection dropped after the key was replaced. */
export const ServiceKeyLost: StoryObj = outcome('key_lost', { fault: 'drop_after' });

/** The connection dropped first, and the backend still has the same key. */
export const ServiceFailed: StoryObj = outcome('failed', { fault: 'drop_before' });

/** There was no answer, and the check failed too. */
export const ServiceUnknown: StoryObj = outcome('unknown', { fault: 'outage' });

/** The backend asks for a pause of 30 seconds. */
export const ServiceRateLimited: StoryObj = outcome('rate_limited', { fault: 'rate_limited' });

/** Another tab regenerated the key after this page had shown it, so nothing is sent. */
export const ServiceChangedElsewhere: StoryObj = outcome('changed_elsewhere', {
  arrange(service) {
    const { current } = service;
    service.current = () => current!().finally(service.replace);
  },
});
