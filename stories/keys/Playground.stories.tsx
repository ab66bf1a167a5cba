import type { Meta, StoryObj } from '@storybook/react-vite';
import type { KeyService } from '../../src/index.js';
import { serviceFaults, type ServiceFault } from '../../src/testing/index.js';
import { accessField, manyKeys } from '../sampleKeys.js';
import { Host, type Backend } from './scenario.js';

interface Args {
  keys: number;
  fault: ServiceFault | 'none';
  names: NonNullable<KeyService['names']>;
  hasScopes: boolean;
  hasRegenerate: boolean;
  lagSeconds: number;
}

export default {
  id: 'apikeys-playground',
  title: 'Try a fault/Playground',
  args: { fault: 'none', keys: 4, names: 'required', hasScopes: true, hasRegenerate: true, lagSeconds: 0 },
  argTypes: {
    fault: {
      description: 'What happens to the first request',
      control: { type: 'select', labels: serviceFaults },
      options: ['none', ...Object.keys(serviceFaults)],
    },
    keys: { control: { type: 'number', min: 0, max: 1000 } },
    names: { control: 'inline-radio', options: ['required', 'unique', 'optional', 'none'] },
    hasRegenerate: { description: 'Without it, the kit creates a key and revokes the old one' },
    lagSeconds: {
      description: 'How late a change shows in the list',
      control: { type: 'range', min: 0, max: 30 },
    },
  },
  render(args) {
    const backend: Backend = {
      keys: manyKeys(Math.min(Math.max(args.keys || 0, 0), 1000)),
      faults: args.fault === 'none' ? [] : [args.fault],
      names: args.names,
      fields: args.hasScopes ? [accessField] : undefined,
      methods: ['create', 'revoke', 'rename', ...(args.hasRegenerate ? (['regenerate'] as const) : [])],
      graceHours: [0, 24],
      lifetimeDays: [30, null],
      lagMs: args.lagSeconds * 1000,
    };
    return <Host key={JSON.stringify(args)} backend={backend} />;
  },
} satisfies Meta<Args>;

/** Choose the backend and a fault under Controls, then act on a key. Each event appears under Actions. */
export const Playground: StoryObj<Args> = { name: 'Several keys' };
