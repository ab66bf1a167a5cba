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
        Regenerate API Key
      </button>
      <ConfirmRegenerateDialog {...options} open={open} onOpenChange={setOpen} />
    </section>
  );
}

export const EXAMPLES = {
  SecuritySettings,
  RegenerateKeyButton: OwnCard,
  ConfirmRegenerateDialog: OwnButton,
};
export type ExampleName = keyof typeof EXAMPLES;

interface ComponentChoiceProps {
  name: ExampleName;
  onChange: (name: ExampleName) => void;
}

/** Chooses which of the three main components the page shows. */
export function ComponentChoice({ name, onChange }: ComponentChoiceProps): ReactElement {
  return (
    <section>
      <h2>Component</h2>
      <div className="row choices" role="radiogroup" aria-label="Component">
        {(Object.keys(EXAMPLES) as ExampleName[]).map((choice) => (
          <label key={choice}>
            <input
              type="radio"
              name="component"
              checked={choice === name}
              onChange={() => onChange(choice)}
            />
            <code>{choice}</code>
          </label>
        ))}
      </div>
    </section>
  );
}
