import type { ReactElement } from 'react';
import { act } from '../client.js';
import type { Status } from '../protocol.js';
import { Choice } from './inputs.js';

export function FaultPanel(status: Status): ReactElement {
  return (
    <section>
      <h2>Faults</h2>
      <Choice
        label="Next request"
        labels={{ '': 'Works', ...status.faults }}
        value={status.fault}
        onChange={(fault) => act('fault', { fault })}
      />
      {status.isAnswerWaiting && (
        <div className="row">
          <button onClick={() => act('release')}>Release the waiting answer</button>
        </div>
      )}
      <p className="muted">A second tab follows each change, and waits its turn.</p>
    </section>
  );
}
