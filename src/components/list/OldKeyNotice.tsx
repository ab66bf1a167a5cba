import type { ReactElement } from 'react';
import type { Event, State } from '../../core/machine.js';
import { Button } from '../parts/Button.js';
import type { Config } from '../parts/config.js';
import { Icon } from '../parts/Icon.js';
import { formatDate } from './dates.js';
import { plainRefusal } from './outcomeWords.js';

interface OldKeyNoticeProps {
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

const REASONS = {
  notSent: 'oldRevokeNotSent',
  unclear: 'oldUnclear',
  stillListed: 'oldStillListed',
} as const;

function reasonText({ t }: Config, reason: NonNullable<State['oldKeyReason']>): string {
  if (typeof reason === 'string') return t(REASONS[reason]);
  return reason.message ?? t(reason.code === 'refused' ? 'oldRefused' : plainRefusal(reason));
}

/** What is known of the key that a new one replaces. */
export function OldKeyNotice({ config, state, mayRevoke, dispatch }: OldKeyNoticeProps): ReactElement | null {
  const { oldKey, until, oldKeyReason } = state;
  if (!oldKey) return null;
  const [text, icon, tone] = LOOKS[oldKey];
  return (
    <div {...config.part('old-key')} data-state={oldKey} data-tone={tone}>
      <Icon config={config} name={icon} />
      <span aria-live="polite">
        <span>{config.t(text, until && { when: formatDate(config.lang, until) })}</span>
        {/* A host's own words may run the other way. */}
        {oldKeyReason && (
          <span>
            {' '}
            <span dir="auto">{reasonText(config, oldKeyReason)}</span>
          </span>
        )}
      </span>
      {tone === 'warning' && mayRevoke && (
        <Button config={config} part="revoke-old" onClick={() => dispatch({ type: 'revokeOldAsked' })}>
          {config.t('revokeOld')}
        </Button>
      )}
    </div>
  );
}
