import { useState, type ReactElement } from 'react';
import {
  ConfirmRegenerateDialog,
  RegenerateKeyButton,
  SecuritySettings,
  type KeyturnOptions,
} from '../../src/index.js';

function OwnCard(options: KeyturnOptions): ReactElement {
  return (
    <section>
      <h2>Your own card</h2>
      <p className="muted above-button">The button and its dialog are Keyturn’s.</p>
      <RegenerateKeyButton {...options} />
    </section>
  );
}

function OwnButton(options: KeyturnOptions): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <section>
      <h2>Your own card and button</h2>
      <p className="muted above-button">Only the dialog is Keyturn’s.</p>
      <button type="button" onClick={() => setOpen(true)}>
        Regenerate my key
      </button>
      <ConfirmRegenerateDialog {...options} open={open} onOpenChange={setOpen} />
    </section>
  );
}

const EXAMPLES = { SecuritySettings, RegenerateKeyButton: OwnCard, ConfirmRegenerateDialog: OwnButton };

/** Each of the three main components in turn, on the same key. */
export function HeldComponent(options: KeyturnOptions): ReactElement {
  const [name, setName] = useState<keyof typeof EXAMPLES>('SecuritySettings');
  const Example = EXAMPLES[name];
  return (
    <>
      <div className="row choices" role="radiogroup" aria-label="Component">
        {(Object.keys(EXAMPLES) as (typeof name)[]).map((choice) => (
          <label key={choice}>
            <input type="radio" name="component" checked={choice === name} onChange={() => setName(choice)} />
            <code>{choice}</code>
          </label>
        ))}
      </div>
      <Example {...options} />
    </>
  );
}
