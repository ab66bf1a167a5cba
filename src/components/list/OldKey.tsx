import type { ReactElement } from 'react';
import type { Event, State } from '../../core/machine.js';
import { Button } from '../parts/Button.js';
import { Icon } from '../parts/Icon.js';
import type { Kit } from '../parts/kit.js';
import { formatDate } from './dates.js';

interface OldKeyProps {
  kit: Kit;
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
  kit,
  state: { oldKey, until },
  mayRevoke,
  dispatch,
}: OldKeyProps): ReactElement | null {
  if (!oldKey) return null;
  const [text, icon, tone] = LOOKS[oldKey];
  return (
    <div {...kit.part('old-key')} data-state={oldKey} data-tone={tone}>
      <Icon kit={kit} name={icon} />
      <span aria-live="polite">{kit.t(text, until && { when: formatDate(kit.lang, until) })}</span>
      {tone === 'warning' && mayRevoke && (
        <Button kit={kit} part="revoke-old" onClick={() => dispatch({ type: 'revokeOldAsked' })}>
          {kit.t('revokeOld')}
        </Button>
      )}
    </div>
  );
}
