import { Description } from '@radix-ui/react-dialog';
import { useState, type ReactElement } from 'react';
import type { OutcomeCode } from '../core/types.js';
import { useNow } from '../hooks/useNow.js';
import type { RegenerateKeyResult } from '../hooks/useRegenerateKey.js';
import { Button } from './Button.js';
import { formatWait } from './format.js';
import { KeyForm } from './KeyForm.js';
import type { Kit } from './kit.js';

interface ErrorStepProps {
  kit: Kit;
  flow: RegenerateKeyResult;
  code: OutcomeCode;
  onClose: () => void;
}

const NEEDS_KEY: OutcomeCode[] = ['no_key', 'unauthorized', 'key_lost'];
const MAY_RETRY: OutcomeCode[] = ['offline', 'busy', 'rate_limited', 'failed', 'unknown'];

export function ErrorStep({ kit, flow, code, onClose }: ErrorStepProps): ReactElement {
  const { t, part } = kit;
  const { isChecking } = flow;
  const now = useNow(1000);
  const [shownAt] = useState(now);
  const [checked, setChecked] = useState(false);
  const isLimited = code === 'rate_limited';
  const wait = Math.round((flow.error?.retryAfter ?? 0) - (now - shownAt) / 1000);
  const mustWait = isLimited && wait > 0 && wait < Infinity;
  const mayCheck = code === 'unknown' && !!kit.client.verify;

  function checkAgain(): void {
    setChecked(true);
    flow.checkAgain();
  }

  return (
    <>
      <Description {...part('error')} role="alert" data-code={code}>
        <span>{t(code)}</span>
        {isLimited && flow.oldKeyWorks && <span>{` ${t('stillWorks')}`}</span>}
        {mustWait && (
          <span role="timer" aria-live="off">{` ${t('retryIn', { when: formatWait(kit.lang, wait) })}`}</span>
        )}
      </Description>
      {NEEDS_KEY.includes(code) && <KeyForm kit={kit} onSaved={onClose} />}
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
        {!mayCheck && MAY_RETRY.includes(code) && (
          <Button kit={kit} part="retry" inactive={mustWait} onClick={flow.reset}>
            {t('retry')}
          </Button>
        )}
      </div>
    </>
  );
}
