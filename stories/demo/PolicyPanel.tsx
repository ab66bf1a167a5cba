import { useState, type ReactElement } from 'react';
import { DAY_MS } from '../../src/core/age.js';
import { useKeyStorage } from '../../src/index.js';
import { api, type Session } from './api.js';

const DATE_ENTRY = 'syncline_user_api_key:keyturn';

function ageKey(): void {
  const entry = JSON.parse(localStorage.getItem(DATE_ENTRY) ?? '{}') as object;
  localStorage.setItem(DATE_ENTRY, JSON.stringify({ ...entry, at: Date.now() - 91.5 * DAY_MS }));
  localStorage.removeItem('keyturn:snooze:localStorage:syncline_user_api_key');
  dispatchEvent(new StorageEvent('storage'));
}

export function PolicyPanel({ act }: { act: (action: string) => Promise<void> }): ReactElement {
  const { apiKey, save } = useKeyStorage();
  const [status, setStatus] = useState('');

  async function raiseAlarm(): Promise<void> {
    setStatus('The server is replacing the key…');
    await act('alarm');
    // The page's key is dead now. Its session is not, so it asks its own backend.
    const session = await api<Session>('session');
    await save(session.apiKey);
    setStatus(
      session.apiKey === apiKey
        ? 'The server got no new key. The audit log says why.'
        : 'The server replaced the key, and this page fetched the new one from its backend.',
    );
  }

  return (
    <section>
      <h2>Policy</h2>
      <div className="row">
        <button type="button" disabled={!apiKey} onClick={ageKey}>
          Age the key to 91 days
        </button>
        <button type="button" disabled={!apiKey} onClick={raiseAlarm}>
          Raise a suspicious-activity alarm
        </button>
      </div>
      <output>{status}</output>
    </section>
  );
}
