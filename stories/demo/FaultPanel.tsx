import { useState, type ReactElement } from 'react';
import { useKeyStorage } from '../../src/index.js';
import { faults, type Fault } from '../../src/testing/index.js';
import { api, type Act, type Session } from './api.js';
import { FaultSelect } from './FaultSelect.js';

interface FaultPanelProps {
  fault: Fault | undefined;
  act: Act;
}

export function FaultPanel({ fault, act }: FaultPanelProps): ReactElement {
  const { apiKey, clear } = useKeyStorage();
  const [issued, setIssued] = useState<string>();
  if (issued && issued === apiKey) setIssued(undefined);

  async function issue(): Promise<void> {
    // The old key dies with this, so the page forgets it.
    await clear();
    setIssued((await api<Session>('issue')).apiKey);
  }

  return (
    <section>
      <h2>Faults</h2>
      <FaultSelect faults={faults} value={fault} onChange={(fault) => act('fault', { fault })} />
      <div className="row">
        <button type="button" onClick={() => act('release')}>
          Release a waiting answer
        </button>
        <button type="button" onClick={issue}>
          Get a key from the account
        </button>
      </div>
      {issued && (
        <label>
          Paste this into the card
          <input readOnly value={issued} onFocus={(event) => event.target.select()} />
        </label>
      )}
      <p className="muted">
        Open a second tab to see it follow a rotation, or refuse while one is under way.
      </p>
    </section>
  );
}
