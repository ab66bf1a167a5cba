import type { ReactElement } from 'react';
import { RotationReminderView } from '../regenerate/RotationReminder.js';
import type { KeyturnOptions } from '../ui/options.js';
import { lazyHeldSource } from './lazyHeldSource.js';

/** Nothing until the key is more than `maxAgeDays` old; then a notice that offers to regenerate it. */
export function RotationReminder(props: KeyturnOptions): ReactElement {
  return <RotationReminderView options={props} source={lazyHeldSource} />;
}
