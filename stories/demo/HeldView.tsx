import type { ReactElement, ReactNode } from 'react';
import { useActivity } from './api.js';
import { AuditLog } from './AuditLog.js';
import { FaultPanel } from './FaultPanel.js';
import { HeldComponent } from './HeldComponent.js';
import { PolicyPanel } from './PolicyPanel.js';
import { Shell } from './Shell.js';
import { TryKeys } from './TryKeys.js';

export function HeldView({ look }: { look: ReactNode }): ReactElement {
  const [activity, act] = useActivity();
  return (
    <Shell
      intro="For an app that keeps its user’s key in the browser. The key is for Syncline, the web service whose API Keyturn calls by default."
      note="Syncline is simulated on this machine."
      controls={
        <>
          <FaultPanel fault={activity.fault} act={act} />
          <PolicyPanel act={act} />
          {look}
        </>
      }
    >
      <HeldComponent
        baseUrl="/syncline"
        audit={{ user_id: 'demo' }}
        onEvent={(event) => act('audit', { event })}
        onRegenerated={(apiKey) => act('vault', { apiKey })}
      />
      <TryKeys />
      <AuditLog {...activity} />
    </Shell>
  );
}
