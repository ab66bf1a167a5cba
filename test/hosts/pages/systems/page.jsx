import { ApiKeys, KeyturnOutlet, KeyturnProvider, SecuritySettings } from 'keyturn';
import 'keyturn/styles.css';
import { createMockKeyService, createMockSingleKey } from 'keyturn/testing';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

window.service = createMockKeyService({
  keys: [{ name: 'CI', createdAt: new Date(Date.now() - 100 * 86_400_000).toISOString() }],
  lifetimeDays: [30, 90, null],
  graceHours: [0, 24],
});

const oneKey = createMockSingleKey({
  readable: true,
  methods: ['current', 'revoke'],
  key: { createdAt: new Date(Date.now() - 100 * 86_400_000) },
});

const option = (label, value = label.toLowerCase()) => ({ label, value });
const level = (label) => ({
  label,
  options: ['Read', 'Write'].map((name) => option(name, `${name}:${label}`.toLowerCase())),
});
window.scopedService = createMockKeyService({
  methods: ['create', 'regenerate', 'revoke', 'rename'],
  fields: [
    { name: 'environment', label: 'Environment', type: 'select', options: [option('Test'), option('Live')] },
    { name: 'scopes', label: 'Access', type: 'levels', groups: [level('Projects'), level('Members')] },
  ],
  keys: [
    {
      name: 'Production',
      environment: 'live',
      scopes: ['write:projects', 'read:members'],
      lastUsedAt: new Date(),
    },
    {
      name: 'CI',
      environment: 'test',
      scopes: ['read:projects'],
      createdAt: new Date(Date.now() - 100 * 86_400_000),
    },
  ],
});

/**
 * A settings page in a design system. `Theme` takes `isDark`; `OwnCard` and `OwnDialog` are the system's
 * own, to compare ours with. `window.show` changes the view.
 */
export function showPage({ components, Theme, OwnCard = () => null, OwnDialog = () => null }) {
  function Page() {
    const [view, setView] = useState({ route: 'held' });
    window.show = (change) => setView((view) => ({ ...view, ...change }));
    const { route, isDark, isPlain, own } = view;
    return (
      <Theme isDark={!!isDark}>
        <KeyturnProvider
          baseUrl="/"
          classNames={{ panel: 'mine' }}
          components={isPlain ? undefined : components}
        >
          <div style={{ display: 'grid', gap: 16, padding: 16 }}>
            {own === 'card' && <OwnCard />}
            {own === 'dialog' && <OwnDialog />}
            {route === 'held' && <SecuritySettings />}
            {route === 'whole' && (
              <SecuritySettings service={oneKey}>Send it with each request.</SecuritySettings>
            )}
            {route === 'service' && <ApiKeys service={window.service} />}
            {route === 'scopes' && <ApiKeys service={window.scopedService} />}
          </div>
          <KeyturnOutlet />
        </KeyturnProvider>
      </Theme>
    );
  }
  createRoot(document.getElementById('app')).render(
    <StrictMode>
      <Page />
    </StrictMode>,
  );
}
