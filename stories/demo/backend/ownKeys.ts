import { randomHex } from '../../../src/core/key.js';
import type { IssuedKey, KeyInfo } from '../../../src/index.js';
import { serviceFaults, type ServiceFault } from '../../../src/testing/index.js';
import { KeyTable, type MockKey, type MockQuirks } from '../../../src/testing/keyTable.js';
import { createMockCalls, type MockControls } from '../../../src/testing/mockCalls.js';
import { accessField } from '../../sampleKeys.js';
import type { Settings } from '../protocol.js';
import { Activity, type ViewBackend } from './activity.js';

type Method = 'create' | 'regenerate' | 'revoke' | 'rename';

/** These faults show nothing in any other call, so they wait for one of theirs. */
const ONLY_FOR: Partial<Record<ServiceFault, Method[]>> = {
  refused_name: ['create', 'rename'],
  empty_answer: ['create', 'regenerate'],
  not_saved: ['create', 'regenerate'],
  resent: ['create'],
  ignored: ['revoke'],
};

const FAULTS: Record<ServiceFault, string> = { ...serviceFaults, resent: 'The browser sends a create twice' };

const withEnvLine: MockQuirks['extrasOf'] = ({ id, apiKey }) => [
  { label: 'Key ID', value: id },
  { label: 'For your .env file', value: `API_KEY=${apiKey}` },
];

export interface SavedOwnKeys {
  keys: { info: KeyInfo; apiKey: string }[];
  settings: Settings;
}

interface OwnKeys extends Omit<ViewBackend<SavedOwnKeys>, 'handle'> {
  table: KeyTable;
  add(key: MockKey): IssuedKey;
  read<Answer>(look: () => Answer): Promise<Answer>;
  /** Makes a change, with the fault that is set. */
  change(method: Method, work: () => IssuedKey | void): Promise<IssuedKey | void>;
}

/** Keys that the host makes itself: the simulators' table and faults, in a form that outlives a restart. */
export function createOwnKeys(saved: SavedOwnKeys | undefined, unusedFaults: ServiceFault[]): OwnKeys {
  const secrets = new Map<string, string>();
  const faults = Object.entries(FAULTS).filter(([name]) => !unusedFaults.includes(name as ServiceFault));
  const activity: Activity = new Activity(Object.fromEntries(faults), () =>
    [...secrets.values()].filter((apiKey) => table.works(apiKey)),
  );
  // The table counts ids from 1 at each start, so each start has a prefix of its own.
  const table = new KeyTable(randomHex(3), () => {
    const { names, hasScopes, hasExtras } = activity.settings;
    return { names, fields: hasScopes ? [accessField] : [], extrasOf: hasExtras ? withEnvLine : undefined };
  });
  // The account keeps the session, so a request that gets this far is signed in.
  const getControls = (): MockControls => ({ ...controls, signedIn: true });
  const { controls, call, read } = createMockCalls(getControls, 250, 'create');

  function keepSecret<Answer extends IssuedKey | void>(issued: Answer): Answer {
    if (issued) secrets.set(issued.id, issued.apiKey);
    return issued;
  }

  function change(method: Method, work: () => IssuedKey | void): Promise<IssuedKey | void> {
    const isDue = ONLY_FOR[activity.fault as ServiceFault]?.includes(method) ?? true;
    controls.failNext((isDue && (activity.takeFault() as ServiceFault)) || null);
    return call(method, () => keepSecret(work()));
  }

  for (const { info, apiKey } of saved?.keys ?? []) keepSecret(table.add(info, apiKey));
  activity.settings = saved?.settings ?? {};

  return {
    activity,
    table,
    change,
    add: (key) => keepSecret(table.add(key)),
    read: (look) => read('list', look),
    controls: {
      release: controls.release,
      settings({ settings }) {
        activity.settings = { ...activity.settings, ...settings };
        activity.revision++;
      },
    },
    toSaved: () => ({
      keys: table.all().map((info) => ({ info, apiKey: secrets.get(info.id)! })),
      settings: activity.settings,
    }),
  };
}
