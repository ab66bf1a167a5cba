const USE_STATE = "\nimport { useState } from 'react';";

const STORAGE = 'const storage = memoryKeyStorage(syncline.keyOf());';

const OLD_STORAGE = `
// The first key is 91 days old, so the reminder is due.
const oldKey = syncline.keyOf();
const oldDate = new Date(Date.now() - 91.5 * 24 * 60 * 60 * 1000);
const memory = memoryKeyStorage(oldKey);
const storage = { ...memory, savedAt: () => (memory.load() === oldKey ? oldDate : new Date()) };`;

/** The start of a snippet whose key is in the browser: a simulator and a stored key, as the story has. */
const simulated = (component: string, { imports = '', storage = STORAGE } = {}): string =>
  `import { createSynclineClient, memoryKeyStorage, ${component} } from 'keyturn';
import 'keyturn/styles.css';
import { createMockSyncline } from 'keyturn/testing';${imports}

// A simulated Syncline, and a key that it accepts. For the real one, leave out \`client\` and
// \`storage\`: the key is then read from localStorage, under "syncline_user_api_key".
const syncline = createMockSyncline();
const client = createSynclineClient({ fetch: syncline.fetch });
${storage}`;

const SIMULATED = ' client={client} storage={storage}';

/** What "Show code" prints for each component. `props` are those that the controls have set. */
const SNIPPETS: Record<string, (props: string) => string> = {
  securitysettings: (props) => `${simulated('SecuritySettings')}

export const Settings = () => <SecuritySettings${SIMULATED}${props} />;`,

  regeneratekeybutton: (props) => `${simulated('RegenerateKeyButton')}

export const Settings = () => <RegenerateKeyButton${SIMULATED}${props} />;`,

  confirmregeneratedialog: (props) => `${simulated('ConfirmRegenerateDialog', { imports: USE_STATE })}

export function Settings() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>Your app’s own button</button>
      <ConfirmRegenerateDialog open={open} onOpenChange={setOpen}${SIMULATED}${props} />
    </>
  );
}`,

  rotationreminder: (props) => `${simulated('RotationReminder', { storage: OLD_STORAGE })}

export const Banner = () => <RotationReminder${SIMULATED}${props} />;`,

  apikeys: (props) => `import { ApiKeys } from 'keyturn';
import 'keyturn/styles.css';
import { createMockKeyService } from 'keyturn/testing';

// A simulated backend. For your own, give { id, list, create, revoke }.
const service = createMockKeyService({ keys: [{ name: 'Production' }] });

export const Settings = () => <ApiKeys service={service}${props} />;`,
};

function propsOf(args: Record<string, unknown>): string {
  const printable = Object.entries(args).filter(
    ([name, value]) => name !== 'open' && value !== undefined && typeof value !== 'function',
  );
  // Only plain text may stand between quotes in JSX.
  const print = (value: unknown): string =>
    typeof value === 'string' && /^[^"&\n]*$/.test(value) ? `"${value}"` : `{${JSON.stringify(value)}}`;
  return printable
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}=${print(value)}`))
    .join('');
}

export const snippetFor = (storyId: string, args: Record<string, unknown>): string =>
  SNIPPETS[storyId.split('--')[0]!]?.(propsOf(args)) ?? '';
