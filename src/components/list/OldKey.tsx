import type { ReactElement } from 'react';
import type { Event, State } from '../../core/machine.js';
import { Button } from '../parts/Button.js';
import { Icon } from '../parts/Icon.js';
import type { Config } from '../parts/config.js';
import { formatDate } from './dates.js';

interface OldKeyProps {
  config: Config;
  state: State;
  mayRevoke: boolean;
  dispatch: (event: Event) => void;
}

const LOOKS = {
  checking: ['oldChecking', 'spinner', 'neutral'],
  stopped: ['oldStopped', 'check', 'neutral'],
  expiring: ['oldExpiring', 'clock', 'neutral'],
  active: ['oldActive', 'alert', 'warning'],
  unknown: ['oldUnknown', 'alert', 'warning'],
} as const;

/** What is known of the key that a new one replaces. */
export function OldKey({
  config,
  state: { oldKey, until },
  mayRevoke,
  dispatch,
}: OldKeyProps): ReactElement | null {
  if (!oldKey) return null;
  const [text, icon, tone] = LOOKS[oldKey];
  return (
    <div {...config.part('old-key')} data-state={oldKey} data-tone={tone}>
      <Icon config={config} name={icon} />
      <span aria-live="polite">{config.t(text, until && { when: formatDate(config.lang, until) })}</span>
      {tone === 'warning' && mayRevoke && (
        <Button config={config} part="revoke-old" onClick={() => dispatch({ type: 'revokeOldAsked' })}>
          {config.t('revokeOld')}
        </Button>
      )}
    </div>
  );
}
