import type { ReactElement } from 'react';
import type { AttemptEvent } from '../../core/machine.js';
import type { Findings } from '../../core/state.js';
import { Button } from '../../ui/Button.js';
import { useConfig, type Config } from '../../ui/config.js';
import { scrollIntoViewInDialog } from '../../ui/dom/elements.js';
import { Notice } from '../../ui/Notice.js';
import { formatDate } from '../../ui/rowDates.js';
import { plainRefusal } from './outcomeTexts.js';

interface OldKeyNoticeProps {
  state: Findings;
  mayRevoke: boolean;
  dispatch: (event: AttemptEvent) => void;
}

const NOTICES = {
  checking: ['oldChecking', 'spinner', 'neutral'],
  // No tick: under the key, it would be taken for "copied".
  stopped: ['oldStopped', 'info', 'neutral'],
  expiring: ['oldExpiring', 'clock', 'neutral'],
  active: ['oldActive', 'alert', 'warning'],
  unknown: ['oldUnknown', 'alert', 'warning'],
} as const;

const REASONS = {
  notSent: 'oldRevokeNotSent',
  unclear: 'oldUnclear',
  stillListed: 'oldStillListed',
} as const;

function reasonText({ t }: Config, reason: NonNullable<Findings['oldKeyReason']>): string {
  if (typeof reason === 'string') return t(REASONS[reason]);
  // The usual words for `forbidden` say to reload the page, which would lose the new key.
  return (
    reason.message ??
    t(reason.code === 'refused' || reason.code === 'forbidden' ? 'oldRefused' : plainRefusal(reason))
  );
}

const isStillDisabled = ({ isOldKeyDisabled, oldKeyStatus }: Findings): boolean =>
  !!isOldKeyDisabled && (oldKeyStatus === 'active' || oldKeyStatus === 'expiring');

/** Whether the old key works, as a sentence. Empty if there was none. */
export function oldKeyText({ t, lang }: Config, findings: Findings): string {
  const { oldKeyStatus, until } = findings;
  if (!oldKeyStatus) return '';
  const name = isStillDisabled(findings) ? 'oldDisabled' : NOTICES[oldKeyStatus][0];
  return t(name, until && { when: formatDate(lang, until) });
}

/** What is known of the key that a new one replaces. */
export function OldKeyNotice({ state, mayRevoke, dispatch }: OldKeyNoticeProps): ReactElement | null {
  const config = useConfig();
  const { oldKeyStatus, oldKeyReason } = state;
  if (!oldKeyStatus) return null;
  const [, icon, tone] = NOTICES[oldKeyStatus];
  const isWarning = tone === 'warning';
  const action = isWarning && mayRevoke && (
    <Button part="revoke-old" onClick={() => dispatch({ type: 'revokeOldAsked' })}>
      {config.t('revokeOld')}
    </Button>
  );
  return (
    <Notice
      part="old-key"
      data-state={isStillDisabled(state) ? 'disabled' : oldKeyStatus}
      tone={tone}
      icon={icon}
      action={action}
    >
      <span aria-live="polite" ref={isWarning ? scrollIntoViewInDialog : undefined}>
        <span>{oldKeyText(config, state)}</span>
        {/* A host's own words may run the other way. */}
        {oldKeyReason && (
          <span>
            {' '}
            <span dir="auto">{reasonText(config, oldKeyReason)}</span>
          </span>
        )}
      </span>
    </Notice>
  );
}
