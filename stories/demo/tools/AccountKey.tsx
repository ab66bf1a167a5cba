import { useState, type ReactElement } from 'react';
import { act, useAnswer } from '../client.js';

/** Does what Syncline's own site would: makes a key, which stops the old one. */
export function AccountKey(): ReactElement {
  const [issued, setIssued] = useState('');
  const isAccepted = useAnswer<boolean>('try', issued).answer;

  async function issue(): Promise<void> {
    const { answer } = await act<{ apiKey: string }>('issue');
    setIssued(answer?.apiKey ?? '');
  }

  return (
    <>
      <div className="row">
        <button onClick={issue}>Get a key from the account</button>
      </div>
      {isAccepted && (
        <label>
          Copy this into the settings page
          <input readOnly value={issued} onFocus={({ target }) => target.select()} />
        </label>
      )}
    </>
  );
}

/** Where "Get a new key from your account" leads, in a tab of its own. */
export const AccountPage = (): ReactElement => (
  <main className="demo account">
    <div className="tool">
      <h1>Your Syncline account, simulated</h1>
      <p>A new key stops the old one. Copy it, close this tab, and paste it where you came from.</p>
      <AccountKey />
    </div>
  </main>
);
