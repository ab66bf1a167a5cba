import { useState, type ReactElement } from 'react';
import { SecuritySettings } from '../../src/index.js';
import { locales } from '../locales.js';
import { api } from './api.js';
import { AuditLog } from './AuditLog.js';
import type { Activity } from './backend.js';
import { FaultPanel } from './FaultPanel.js';
import { LookPanel } from './LookPanel.js';
import { PolicyPanel } from './PolicyPanel.js';
import { TryKeys } from './TryKeys.js';

export function App({ initialActivity }: { initialActivity: Activity }): ReactElement {
  const [activity, setActivity] = useState(initialActivity);
  const [lang, setLang] = useState('en');
  const act = (action: string, input?: object): Promise<void> => api(action, input).then(setActivity);

  return (
    <div className="demo">
      <header>
        <strong>Keyturn demo</strong>
        <span>Settings / Security</span>
        <span className="account">demo@example.com</span>
      </header>
      <main>
        <h1>Security</h1>
        <p className="muted">Manage how your apps reach your Syncline account.</p>
        <SecuritySettings
          baseUrl="/syncline"
          locale={locales[lang]}
          audit={{ user_id: 'demo' }}
          onEvent={(event) => act('audit', { event })}
          onRegenerated={(apiKey) => act('vault', { apiKey })}
        />
        <TryKeys />
        <AuditLog activity={activity} />
      </main>
      <aside aria-label="Demo controls">
        <p className="muted">Syncline is simulated on this machine. These controls belong to the demo.</p>
        <FaultPanel fault={activity.fault} act={act} />
        <PolicyPanel act={act} />
        <LookPanel lang={lang} onLang={setLang} />
      </aside>
    </div>
  );
}
