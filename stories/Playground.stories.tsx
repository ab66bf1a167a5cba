import type { Meta, StoryObj } from '@storybook/react-vite';
import { RegenerateKeyButton, SecuritySettings } from '../src/index.js';
import { faults, type Fault } from '../src/testing/index.js';
import { Stage, type Scenario } from './scenario.js';

const COMPONENTS = { SecuritySettings, RegenerateKeyButton };
const KEYS = {
  working: undefined,
  dead: ({ syncline }) => syncline.issue(),
  missing: ({ storage }) => storage.remove!(),
} satisfies Record<string, Scenario['arrange']>;

interface Args {
  component: keyof typeof COMPONENTS;
  storedKey: keyof typeof KEYS;
  ageDays: number;
  fault: Fault | 'none';
}

export default {
  id: 'playground',
  title: 'Try a fault/Playground',
  args: { fault: 'none', component: 'SecuritySettings', storedKey: 'working', ageDays: 104 },
  argTypes: {
    fault: {
      description: 'What happens to the first request',
      control: { type: 'select', labels: faults },
      options: ['none', ...Object.keys(faults)],
    },
    component: { control: 'radio', options: Object.keys(COMPONENTS) },
    storedKey: {
      description: 'The key in this browser',
      control: 'inline-radio',
      options: Object.keys(KEYS),
    },
    ageDays: {
      description: 'After 90, there is a reminder',
      control: { type: 'range', min: 0, max: 365 },
      if: { arg: 'component', neq: 'RegenerateKeyButton' },
    },
  },
  render({ component, storedKey, ageDays, fault }) {
    const Component = COMPONENTS[component];
    const scenario = { ageDays, fault: fault === 'none' ? undefined : fault, arrange: KEYS[storedKey] };
    return (
      <Stage key={[component, storedKey, ageDays, fault].join()} scenario={scenario}>
        <Component />
      </Stage>
    );
  },
} satisfies Meta<Args>;

/** Choose a fault under Controls, then press Regenerate API Key. Each event appears under Actions. */
export const Playground: StoryObj<Args> = { name: 'One key' };
