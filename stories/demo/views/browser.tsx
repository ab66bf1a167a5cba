import { useState, type ReactElement } from 'react';
import { DAY_MS } from '../../../src/core/age.js';
import { SecuritySettings, useKeyStorage } from '../../../src/index.js';
import { act, signIn, userId } from '../client.js';
import { prefer, usePreferences } from '../preferences.js';
import { AccountKey } from '../tools/AccountKey.js';
import { Toggle } from '../tools/inputs.js';
import { EXAMPLES } from './examples.js';

const DATE_ENTRY = 'syncline_user_api_key:keyturn';

function ageKey(): void {
  const entry = JSON.parse(localStorage.getItem(DATE_ENTRY) ?? '{}') as object;
  localStorage.setItem(DATE_ENTRY, JSON.stringify({ ...entry, at: Date.now() - 91.5 * DAY_MS }));
  localStorage.removeItem('keyturn:snooze:localStorage:syncline_user_api_key');
  dispatchEvent(new StorageEvent('storage'));
}

export function Card(): ReactElement {
  const Example = EXAMPLES[usePreferences().component] ?? SecuritySettings;
  return (
    <Example
      baseUrl="/syncline"
      getKeyUrl="?view=browser&account"
      audit={{ user_id: userId }}
      onEvent={(event) => act('audit', { event })}
      onRegenerated={(apiKey) => act('store-key', { apiKey })}
    />
  );
}

export function Controls(): ReactElement {
  const { component } = usePreferences();
  const { apiKey } = useKeyStorage();
  const [isAlarmOn, setAlarmOn] = useState(false);

  async function raiseAlarm(): Promise<void> {
    setAlarmOn(true);
    await act('alarm');
    // The page's key may be dead now. Its session is not, so it asks its own backend.
    await signIn().finally(() => setAlarmOn(false));
  }

  return (
    <>
      <section role="radiogroup" aria-label="Component">
        <h2>Component</h2>
        {Object.keys(EXAMPLES).map((name) => (
          <Toggle
            key={name}
            radioGroup="component"
            label={name}
            value={name === component}
            onChange={() => prefer({ component: name })}
          />
        ))}
      </section>
      <section>
        <h2>Key</h2>
        <div className="row">
          <button disabled={!apiKey} onClick={ageKey}>
            Age the key to 91 days
          </button>
          <button aria-busy={isAlarmOn} onClick={isAlarmOn ? undefined : raiseAlarm}>
            {isAlarmOn ? 'Waiting for the server…' : 'Raise a suspicious-activity alarm'}
          </button>
        </div>
        <AccountKey />
      </section>
    </>
  );
}
