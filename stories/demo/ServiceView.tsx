import { useState, type ReactElement, type ReactNode } from 'react';
import { ApiKeys, type KeyService, type ServiceAuditEvent } from '../../src/index.js';
import {
  createMockKeyService,
  serviceFaults,
  type MockKeyService,
  type ServiceFault,
} from '../../src/testing/index.js';
import { manyKeys } from '../sampleKeys.js';
import { AuditLog } from './AuditLog.js';
import { FaultSelect } from './FaultSelect.js';
import { KeysPanel } from './KeysPanel.js';
import { lostAnswerInvitation, Shell } from './Shell.js';

// Outside the view, so that it outlives a change of route.
const backend = createMockKeyService({
  keys: manyKeys(3),
  methods: ['create', 'regenerate', 'revoke', 'rename'],
  graceHours: [0, 24, 168],
  lifetimeDays: [30, 90, null],
  delayMs: 250,
});
const configure = (settings: Partial<MockKeyService>): unknown => Object.assign(backend, settings);

export function ServiceView({ look }: { look: ReactNode }): ReactElement {
  const [events, setEvents] = useState<ServiceAuditEvent[]>([]);
  const [fault, setFault] = useState('');
  const [hasRegenerate, setHasRegenerate] = useState(true);
  const [shape, setShape] = useState<Partial<MockKeyService>>({
    names: backend.names,
    fields: backend.fields,
    extrasOf: backend.extrasOf,
  });
  const [result, setResult] = useState('');

  const pending = fault ? [fault] : [];
  const withFault =
    <Args extends unknown[], Answer>(call: (...args: Args) => Answer) =>
    (...args: Args): Answer => {
      // Once: the revoke that follows a create has the same closure.
      if (pending.length) backend.failNext(pending.pop() as ServiceFault);
      setFault('');
      return call(...args);
    };
  const service: KeyService = {
    ...backend,
    ...shape,
    create: withFault(backend.create!),
    regenerate: hasRegenerate ? withFault(backend.regenerate!) : undefined,
    revoke: withFault(backend.revoke!),
    rename: withFault(backend.rename!),
  };

  function reshape(change: Partial<MockKeyService>): void {
    configure(change);
    setShape({ ...shape, ...change });
  }

  const controls = (
    <section>
      <h2>Faults</h2>
      <FaultSelect faults={serviceFaults} value={fault} onChange={setFault} />
      <label>
        The list
        <select
          defaultValue={backend.listing}
          onChange={(event) => configure({ listing: event.target.value as MockKeyService['listing'] })}
        >
          <option value="works">Works</option>
          <option value="fails">Fails</option>
          <option value="hangs">Hangs</option>
          <option value="garbled">Is not a list</option>
        </select>
      </label>
      <label>
        A change shows in the list
        <select
          defaultValue={backend.lagMs}
          onChange={({ target }) => configure({ lagMs: Number(target.value) })}
        >
          <option value={0}>At once</option>
          <option value={3000}>After three seconds</option>
          <option value={30_000}>After thirty seconds</option>
        </select>
      </label>
      <label>
        Regenerating
        <select onChange={(event) => setHasRegenerate(!event.target.selectedIndex)}>
          <option>The backend does it</option>
          <option>The kit creates, then revokes</option>
        </select>
      </label>
      <div className="row">
        <button type="button" onClick={backend.release}>
          Release a waiting answer
        </button>
        <button type="button" onClick={() => configure({ signedIn: true })}>
          Sign in again
        </button>
      </div>
    </section>
  );

  return (
    <Shell
      button="Regenerate"
      about="This app’s own backend gives each person several keys. It is simulated in this page, and a reload resets it."
      invitation={lostAnswerInvitation(events, fault, setFault)}
      controls={
        <>
          <KeysPanel
            shape={shape}
            onChange={reshape}
            onAdd={() => manyKeys(40).slice(3).forEach(backend.add)}
          />
          {controls}
          {look}
          <section>
            <h2>Try a key</h2>
            <label>
              Paste a key to see if the backend accepts it
              <input
                spellCheck={false}
                onChange={({ target }) =>
                  setResult(target.value && (backend.works(target.value.trim()) ? 'Accepted' : 'Refused'))
                }
              />
            </label>
            <output>{result}</output>
          </section>
          <AuditLog events={events} />
        </>
      }
    >
      <ApiKeys service={service} onEvent={(event) => setEvents((last) => [event, ...last].slice(0, 8))} />
    </Shell>
  );
}
