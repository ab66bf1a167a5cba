import { useEffect, useState, type ReactElement } from 'react';
import { ButtonName } from './ButtonName.js';
import { useAnswer, viewName } from './client.js';
import type { Status } from './protocol.js';
import { AuditLog } from './tools/AuditLog.js';
import { FaultPanel } from './tools/FaultPanel.js';
import { Invitation } from './tools/Invitation.js';
import { LookPanel } from './tools/LookPanel.js';
import { TryKey } from './tools/TryKey.js';
import { view, VIEWS } from './views/index.js';

const SILENCES = {
  signed_out: ['You are signed out.', 'Sign in again'],
  no_answer: ['The demo’s backend does not answer. Is npm start still running?', 'Reload'],
};

/** Each view is a page of its own, as its keys have another owner. So the browser asks before it leaves a new key. */
const Navigation = (): ReactElement => (
  <nav aria-label="Settings">
    {Object.entries(VIEWS).map(([name, { title }]) => (
      <a key={name} href={`?view=${name}`} aria-current={name === viewName ? 'page' : undefined}>
        {title}
      </a>
    ))}
  </nav>
);

/** The host's page around a view. What is not the product is folded away, or has a dashed border. */
export function SettingsPage(): ReactElement {
  const { answer, silence } = useAnswer<Status>('status');
  // The card stays through a silence, since it may hold a key.
  const [status, setStatus] = useState<Status>();
  if (answer && answer !== status) setStatus(answer);
  // A card reads again when its tab is seen, and so learns that the session has ended.
  useEffect(() => {
    if (silence === 'signed_out') document.dispatchEvent(new Event('visibilitychange'));
  }, [silence]);
  // Tabs share the browser's key, which may by now be the next person's.
  const hasCard = viewName !== 'browser' || silence !== 'signed_out';

  return (
    <div className="demo">
      <header>
        <span className="brand">Acme</span>
        <h1>Settings</h1>
        <span className="muted">{silence === 'signed_out' ? 'Signed out' : 'Demo account'}</span>
      </header>
      <Navigation />
      <main>
        <p className="lead">
          <strong>Keyturn</strong> is a React kit for replacing an API key. Press{' '}
          <ButtonName hasKey={status?.hasKey} /> to try it.
        </p>
        {/* A card reads its keys as it mounts, which is how it learns what a control has done. */}
        {status && hasCard && <view.Card key={status.revision} {...status.settings} />}
        {!status && !silence && <p className="muted">Starting…</p>}
        {silence && (
          <div className="tool invitation">
            <p role="status">{SILENCES[silence][0]}</p>
            <button onClick={() => location.reload()}>{SILENCES[silence][1]}</button>
          </div>
        )}
        {answer && <Invitation {...answer} />}
        {status && (
          <>
            <p className="muted about">{view.about}</p>
            <details className="tool">
              <summary>Demo controls</summary>
              <fieldset className="controls" disabled={!answer}>
                <view.Controls {...status.settings} />
                <TryKey />
                <FaultPanel {...status} />
                <LookPanel />
                <AuditLog {...status} />
              </fieldset>
            </details>
          </>
        )}
      </main>
    </div>
  );
}
