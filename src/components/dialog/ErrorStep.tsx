import { Description } from '@radix-ui/react-dialog';
import { useState, type ReactElement, type ReactNode } from 'react';
import type { Event, NextStep, Outcome, State } from '../../core/machine.js';
import { useNow } from '../../hooks/useNow.js';
import { Button } from '../parts/Button.js';
import { formatWait } from '../parts/format.js';
import type { Kit } from '../parts/kit.js';

interface ErrorStepProps {
  kit: Kit;
  state: State;
  outcome: Outcome;
  text: string;
  next: NextStep;
  dispatch: (event: Event) => void;
  onClose: () => void;
  children?: ReactNode;
}

export function ErrorStep({
  kit,
  state,
  outcome,
  text,
  next,
  dispatch,
  onClose,
  children,
}: ErrorStepProps): ReactElement {
  const { t, part } = kit;
  const { isChecking } = state;
  const { code, retryAfter = 0 } = outcome;
  const now = useNow(1000);
  const [shownAt] = useState(now);
  const [checked, setChecked] = useState(false);
  const isLimited = code === 'rate_limited';
  const wait = Math.round(retryAfter - (now - shownAt) / 1000);
  const mustWait = isLimited && wait > 0 && wait < Infinity;
  const mayCheck = next === 'check';

  function checkAgain(): void {
    setChecked(true);
    dispatch({ type: 'checkAsked' });
  }

  return (
    <>
      <Description {...part('error')} role="alert" data-code={code}>
        <span>{text}</span>
        {isLimited && state.oldKey === 'active' && <span>{` ${t('stillWorks')}`}</span>}
        {mustWait && (
          <span role="timer" aria-live="off">{` ${t('retryIn', { when: formatWait(kit.lang, wait) })}`}</span>
        )}
      </Description>
      {children}
      {mayCheck && (
        <p {...part('status')} role="status">
          {checked ? t(isChecking ? 'checking' : 'stillUnknown') : ''}
        </p>
      )}
      <div {...part('actions')}>
        <Button kit={kit} part="cancel" data-autofocus onClick={onClose}>
          {t('close')}
        </Button>
        {mayCheck && (
          <Button kit={kit} part="check-again" busy={isChecking} onClick={checkAgain}>
            {t('checkAgain')}
          </Button>
        )}
        {/* Back to the question: every request has a confirmation of its own. */}
        {next === 'retry' && (
          <Button kit={kit} part="retry" inactive={mustWait} onClick={() => dispatch({ type: 'closed' })}>
            {t('retry')}
          </Button>
        )}
      </div>
    </>
  );
}
