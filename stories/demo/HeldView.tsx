import { useState, type ReactElement, type ReactNode } from 'react';
import { useActivity } from './api.js';
import { AuditLog } from './AuditLog.js';
import { FaultPanel } from './FaultPanel.js';
import { ComponentChoice, EXAMPLES, type ExampleName } from './examples.js';
import { PolicyPanel } from './PolicyPanel.js';
import { Shell } from './Shell.js';
import { TryKeys } from './TryKeys.js';

export function HeldView({ look }: { look: ReactNode }): ReactElement {
  const [activity, act] = useActivity();
  const [name, setName] = useState<ExampleName>('SecuritySettings');
  const [hasRegenerated, setRegenerated] = useState(false);
  const Example = EXAMPLES[name];
  return (
    <Shell
      about="This app keeps its user’s key in the browser. The key is for Syncline, a web service that is simulated here."
      invitation={
        hasRegenerated && {
          label: 'Make the next request fail',
          afterwards: 'The service failed, so Keyturn checked your key before it said that it still works.',
          isSet: !!activity.fault,
          onSet: () => act('fault', { fault: 'server_error' }),
        }
      }
      controls={
        <>
          <ComponentChoice name={name} onChange={setName} />
          <FaultPanel fault={activity.fault} act={act} />
          <TryKeys />
          <PolicyPanel act={act} />
          {look}
          <AuditLog {...activity} />
        </>
      }
    >
      <Example
        baseUrl="/syncline"
        audit={{ user_id: 'demo' }}
        onEvent={(event) => act('audit', { event })}
        onRegenerated={(apiKey) => (setRegenerated(true), act('vault', { apiKey }))}
      />
    </Shell>
  );
}
