import { useState, type ReactElement, type ReactNode } from 'react';
import { DAY_MS } from '../../src/core/age.js';
import { SecuritySettings, type AuditEvent, type SingleKeyService } from '../../src/index.js';
import { createMockSingleKey, serviceFaults, type ServiceFault } from '../../src/testing/index.js';
import { AuditLog } from './AuditLog.js';
import { FaultSelect } from './FaultSelect.js';
import { lostAnswerInvitation, Shell } from './Shell.js';

const FOR_LISTS = ['refused_name', 'ignored'];
const FAULTS = Object.fromEntries(
  Object.entries(serviceFaults).filter(([name]) => !FOR_LISTS.includes(name)),
);

// Outside the view, so that it outlives a change of route.
const account = {
  backend: createMockSingleKey({ key: { createdAt: new Date(Date.now() - 12 * DAY_MS) }, delayMs: 250 }),
};
const startWithNoKey = (): typeof account.backend =>
  (account.backend = createMockSingleKey({ key: null, delayMs: 250 }));
const signIn = (): unknown => (account.backend.signedIn = true);

export function SingleKeyView({ look }: { look: ReactNode }): ReactElement {
  const [backend, setBackend] = useState(account.backend);
  const [events, setEvents] = useState<AuditEvent[]>([]);
  const [fault, setFault] = useState('');

  const service: SingleKeyService = {
    id: backend.id,
    current: backend.current,
    regenerate(key, request) {
      if (fault) backend.failNext(fault as ServiceFault);
      setFault('');
      return backend.regenerate(key, request);
    },
  };

  const controls = (
    <section>
      <h2>Faults</h2>
      <FaultSelect faults={FAULTS} value={fault} onChange={setFault} />
      <div className="row">
        <button type="button" onClick={() => setBackend(startWithNoKey())}>
          Start with no key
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
      about="This app gives each person one key, and keeps only its hash. Its backend is simulated in this page."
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
