/** What "Show code" prints for each component. `props` are those that the controls have set. */
const SNIPPETS: Record<string, (props: string) => string> = {
  securitysettings: (props) => `import { SecuritySettings } from 'keyturn';
import 'keyturn/styles.css';

// It reads the key from localStorage, under "syncline_user_api_key".
export const Settings = () => <SecuritySettings${props} />;`,

  regeneratekeybutton: (props) => `import { RegenerateKeyButton } from 'keyturn';
import 'keyturn/styles.css';

export const Settings = () => <RegenerateKeyButton${props} />;`,

  confirmregeneratedialog: (props) => `import { ConfirmRegenerateDialog } from 'keyturn';
import 'keyturn/styles.css';
import { useState } from 'react';

export function Settings() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>Regenerate my key</button>
      <ConfirmRegenerateDialog open={open} onOpenChange={setOpen}${props} />
    </>
  );
}`,

  rotationreminder: (props) => `import { RotationReminder } from 'keyturn';
import 'keyturn/styles.css';

export const Banner = () => <RotationReminder${props} />;`,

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
