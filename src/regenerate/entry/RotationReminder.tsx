import type { ReactElement } from 'react';
import type { KeyturnOptions } from '../../ui/options.js';
import { heldSource } from '../heldSource.js';
import { RotationReminderView } from '../RotationReminder.js';

/** Nothing until the key is more than `maxAgeDays` old; then a notice that offers to regenerate it. */
export function RotationReminder(props: KeyturnOptions): ReactElement {
  return <RotationReminderView options={props} source={heldSource} />;
}
