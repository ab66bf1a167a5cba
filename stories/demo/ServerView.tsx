import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { httpKeyService, SecuritySettings, type AuditEvent } from '../../src/index.js';
import { serverFaults } from '../keyServer.js';
import { AuditLog } from './AuditLog.js';
import { FaultSelect } from './FaultSelect.js';
import { Shell } from './Shell.js';

interface Activity {
  events: AuditEvent[];
  fault?: string;
}

const ask = async <Answer,>(path: string): Promise<Answer> =>
  (await fetch(`/api/${path}`, { method: 'POST' })).json();

let reads = 0;

/** Only the latest read counts: while the database starts, answers can overtake each other. */
async function readActivity(query: string, onRead: (activity: Activity) => void): Promise<void> {
  const read = ++reads;
  const activity = await ask<Activity>(`activity${query}`);
  if (read === reads) onRead(activity);
}

export function ServerView({ look }: { look: ReactNode }): ReactElement {
  const [activity, setActivity] = useState<Activity>({ events: [] });
  const [issued, setIssued] = useState('');
  const [hasRegenerated, setRegenerated] = useState(false);
  const refresh = (query = ''): Promise<void> => readActivity(query, setActivity);
  useEffect(() => void readActivity('', setActivity), []);

  const controls = (
    <section>
      <h2>Faults</h2>
      <FaultSelect
        faults={serverFaults}
        value={activity.fault}
        onChange={(fault) => refresh(`?fault=${fault}`)}
      />
      <div className="row">
        <button
          type="button"
          onClick={() => ask<{ apiKey: string }>('issue').then(({ apiKey }) => setIssued(apiKey))}
        >
          Get a key from the account
        </button>
      </div>
      {issued && (
        <label>
          Copy this, reload the page, and paste it
          <input readOnly value={issued} onFocus={(event) => event.target.select()} />
        </label>
      )}
    </section>
  );

  return (
    <Shell
      about="This app’s server holds the Syncline key, encrypted. The page sees only its hint, and a new key once."
      invitation={
        hasRegenerated && {
          label: 'Cut the connection next time',
          afterwards: 'The answer was lost, and the page fetched the new key again from your server.',
          isSet: !!activity.fault,
          onSet: () => refresh('?fault=lose_answer'),
        }
      }
      controls={
        <>
          {controls}
          {look}
          <AuditLog events={activity.events} />
        </>
      }
    >
      <SecuritySettings
        service={httpKeyService('/api/key', { id: 'demo' })}
        onEvent={() => refresh()}
        onRegenerated={() => setRegenerated(true)}
      />
    </Shell>
  );
}
