import { Description } from '@radix-ui/react-dialog';
import { useState, type ReactElement, type ReactNode } from 'react';
import { SECOND_MS } from '../core/age.js';
import type { AttemptEvent } from '../core/machine.js';
import type { FailedState, NextStep, Outcome } from '../core/state.js';
import { Button } from '../ui/Button.js';
import { useConfig } from '../ui/config.js';
import type { Tone } from '../ui/host/types.js';
import { Notice } from '../ui/Notice.js';
import { formatWait, useNow } from '../ui/time.js';
import { Step } from './Step.js';

interface ErrorStepProps {
  state: FailedState;
  text: string;
  /** Which key it is about, where there are several. */
  subject?: string;
  next: NextStep;
  dispatch: (event: AttemptEvent) => void;
  onClose: () => void;
  children?: ReactNode;
}

/** Danger is for a dead or lost key, and warning for a doubt. Any other outcome changed nothing, and is neutral. */
const TONES: Partial<Record<Outcome['code'], Tone>> = {
  unauthorized: 'danger',
  key_lost: 'danger',
  unknown: 'warning',
  changed_elsewhere: 'warning',
};

export function ErrorStep({
  state,
  text,
  subject,
  next,
  dispatch,
  onClose,
  children,
}: ErrorStepProps): ReactElement {
  const config = useConfig();
  const { t } = config;
  const { outcome, isChecking } = state;
  const { code, retryAfter = 0 } = outcome;
  const now = useNow(SECOND_MS);
  const [shownAt] = useState(now);
  const [checked, setChecked] = useState(false);
  const isLimited = code === 'rate_limited';
  const wait = Math.round(retryAfter - (now - shownAt) / SECOND_MS);
  const mustWait = isLimited && wait > 0 && wait < Infinity;
  const mayCheck = next === 'check';

  const tone = TONES[code] ?? (outcome.isUnconfirmed ? 'warning' : 'neutral');
  const hasWaited = isLimited && retryAfter > 0 && wait <= 0;
  const message = mayCheck && checked ? (isChecking ? 'checking' : 'stillUnknown') : hasWaited && 'mayRetry';

  function checkAgain(): void {
    setChecked(true);
    dispatch({ type: 'checkAsked' });
  }

  const actions = (
    <>
      <Button part="cancel" data-autofocus onClick={onClose}>
        {t('close')}
      </Button>
      {mayCheck && (
        <Button part="check-again" variant="primary" busy={isChecking} onClick={checkAgain}>
          {t('checkAgain')}
        </Button>
      )}
      {/* Back to the question: every request has a confirmation of its own. */}
      {next === 'retry' && (
        <Button
          part="retry"
          variant="primary"
          inactive={mustWait}
          onClick={() => dispatch({ type: 'closed' })}
        >
          {t('retry')}
        </Button>
      )}
    </>
  );
  return (
    <Step actions={actions} message={message && { text: t(message) }}>
      {subject && <bdi {...config.part('key-name')}>{subject}</bdi>}
      {/* It is read out with the title. An alert that arrived bare would be read a second time. */}
      <div aria-live="off">
        <Notice part="error" tone={tone} role="alert" aria-live="off" data-code={code}>
          <Description asChild>
            <span>
              {/* A host's own words may run the other way. */}
              <span dir={outcome.message && 'auto'}>{text}</span>
              {isLimited && state.oldKeyStatus === 'active' && <span>{` ${t('stillWorks')}`}</span>}
              {mustWait && (
                <span
                  role="timer"
                  aria-live="off"
                >{` ${t('retryIn', { when: formatWait(config.lang, wait) })}`}</span>
              )}
            </span>
          </Description>
        </Notice>
      </div>
      {children}
    </Step>
  );
}
