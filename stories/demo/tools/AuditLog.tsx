import type { ReactElement } from 'react';
import type { Status } from '../protocol.js';

export function AuditLog({ events, alert }: Pick<Status, 'events' | 'alert'>): ReactElement {
  return (
    <>
      {alert && (
        <section>
          <h2>Last alert email</h2>
          <p>{alert.subject}</p>
          <pre>{alert.text}</pre>
        </section>
      )}
      <section>
        <h2>Audit log</h2>
        {!events.length && <p className="muted">No events since the demo started.</p>}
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
