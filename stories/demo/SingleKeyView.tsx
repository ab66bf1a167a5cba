import { useState, type ReactElement, type ReactNode } from 'react';
import { DAY_MS } from '../../src/core/age.js';
import { SecuritySettings, type AuditEvent, type ServiceAuditEvent } from '../../src/index.js';
import {
  createMockSingleKey,
  serviceFaults,
  type MockSingleKey,
  type MockSingleKeyOptions,
  type ServiceFault,
} from '../../src/testing/index.js';
import { AuditLog } from './AuditLog.js';
import { FaultSelect } from './FaultSelect.js';
import { lostAnswerInvitation, Shell } from './Shell.js';

const FOR_LISTS = ['refused_name'];
const FAULTS = Object.fromEntries(
  Object.entries(serviceFaults).filter(([name]) => !FOR_LISTS.includes(name)),
);

const createBackend = (options: MockSingleKeyOptions): MockSingleKey =>
  createMockSingleKey({ methods: ['current', 'revoke'], delayMs: 250, ...options });

// Outside the view, so that it outlives a change of route.
const account = { backend: createBackend({ key: { createdAt: new Date(Date.now() - 12 * DAY_MS) } }) };
const startAnew = (options: MockSingleKeyOptions): MockSingleKey =>
  (account.backend = createBackend(options));
const signIn = (): unknown => (account.backend.signedIn = true);

export function SingleKeyView({ look }: { look: ReactNode }): ReactElement {
  const [backend, setBackend] = useState(account.backend);
  const [events, setEvents] = useState<(AuditEvent | ServiceAuditEvent)[]>([]);
  const [fault, setFault] = useState('');

  function applyFault(): void {
    if (fault) backend.failNext(fault as ServiceFault);
    setFault('');
  }
  const service = {
    id: backend.id,
    readable: backend.readable,
    current: backend.current,
    regenerate: () => (applyFault(), backend.regenerate(null, { requestId: '' })),
    revoke: () => (applyFault(), backend.revoke?.({})),
  };

  const controls = (
    <section>
      <h2>Faults</h2>
      <FaultSelect faults={FAULTS} value={fault} onChange={setFault} />
      <div className="row">
        <button type="button" onClick={() => setBackend(startAnew({ key: null }))}>
          Start with no key
        </button>
        <button type="button" onClick={() => setBackend(startAnew({ readable: true }))}>
          Start with a key that can be read back
        </button>
        <button type="button" onClick={backend.release}>
          Release a waiting answer
        </button>
        <button type="button" onClick={signIn}>
          Sign in again
        </button>
      </div>
    </section>
  );

  return (
    <Shell
      about="This app gives each person one key, which they can regenerate or revoke. Its backend is simulated in this page."
      invitation={lostAnswerInvitation(events, fault, setFault)}
      controls={
        <>
          {controls}
          {look}
          <AuditLog events={events} />
        </>
      }
    >
      <SecuritySettings service={service} onEvent={(event) => setEvents((earlier) => [event, ...earlier])} />
    </Shell>
  );
}
