import type { ReactElement } from 'react';
import type { KeyturnOptions } from '../../ui/options.js';
import { heldSource } from '../heldSource.js';
import { SecuritySettingsView } from '../SecuritySettings.js';

/** The whole card: the masked key, its age, the reminder, the button, and a way to paste a key. */
export function SecuritySettings(props: KeyturnOptions): ReactElement {
  return <SecuritySettingsView options={props} source={heldSource} />;
}
