import type { ReactElement } from 'react';
import type { AuditEvent, ServiceAuditEvent } from '../../src/index.js';
import type { Activity } from './backend.js';

interface AuditLogProps {
  events: (AuditEvent | ServiceAuditEvent)[];
  alert?: Activity['alert'];
}

export function AuditLog({ events, alert }: AuditLogProps): ReactElement {
  return (
    <>
      {alert && (
        <section>
          <h2>Alert email</h2>
          <p>{alert.subject}</p>
          <pre>{alert.text}</pre>
        </section>
      )}
      <section>
        <h2>Audit log</h2>
        {!events.length && <p className="muted">Nothing has happened yet.</p>}
        {events.map((event, index) => (
          <details key={events.length - index}>
            <summary>
              <code>{event.event}</code>{' '}
              <span className="muted">
                {event.code ?? event.reason} · {new Date(event.timestamp).toLocaleTimeString()}
              </span>
            </summary>
            <pre>{JSON.stringify(event, null, 2)}</pre>
          </details>
        ))}
      </section>
    </>
  );
}
