import type { ReactElement } from 'react';
import type { KeyturnOptions } from '../ui/options.js';
import { RotationReminderView } from '../regenerate/RotationReminder.js';
import { lazyHeldSource } from './lazyHeldSource.js';

/** Nothing until the key is more than `maxAgeDays` old; then a notice that offers to regenerate it. */
export function RotationReminder(props: KeyturnOptions): ReactElement {
  return <RotationReminderView options={props} source={lazyHeldSource} />;
}
