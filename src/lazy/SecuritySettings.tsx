import type { ReactElement } from 'react';
import { SecuritySettingsView } from '../regenerate/SecuritySettings.js';
import type { KeyturnOptions } from '../ui/options.js';
import { lazyHeldSource } from './lazyHeldSource.js';

/** The whole card: the masked key, its age, the reminder, the button, and a way to paste a key. */
export function SecuritySettings(props: KeyturnOptions): ReactElement {
  return <SecuritySettingsView options={props} source={lazyHeldSource} />;
}
