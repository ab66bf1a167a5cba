import { useState, type ReactElement } from 'react';
import {
  ConfirmRegenerateDialog,
  RegenerateKeyButton,
  RotationReminder,
  SecuritySettings,
  type KeyturnOptions,
} from '../../../src/index.js';
import { ButtonName } from '../ButtonName.js';

function OwnCard(options: KeyturnOptions): ReactElement {
  return (
    <section className="own-card">
      <h2>Your own card</h2>
      <p className="muted">The button and its dialog are Keyturn’s.</p>
      <RotationReminder {...options} />
      <RegenerateKeyButton {...options} />
    </section>
  );
}

function OwnButton(options: KeyturnOptions): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <section className="own-card">
      <h2>Your own card and button</h2>
      <p className="muted">Only the dialog is Keyturn’s.</p>
      <RotationReminder {...options} />
      <button onClick={() => setOpen(true)}>
        <ButtonName />
      </button>
      <ConfirmRegenerateDialog {...options} open={open} onOpenChange={setOpen} />
    </section>
  );
}

export const EXAMPLES: Record<string, (options: KeyturnOptions) => ReactElement> = {
  SecuritySettings,
  RegenerateKeyButton: OwnCard,
  ConfirmRegenerateDialog: OwnButton,
};
