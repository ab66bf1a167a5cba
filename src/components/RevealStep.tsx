import { Description } from '@radix-ui/react-dialog';
import { useId, useRef, useState, type ReactElement } from 'react';
import type { RegenerateKeyResult } from '../hooks/useRegenerateKey.js';
import { Button } from './Button.js';
import { copyKey, downloadKey } from './handOver.js';
import { Icon } from './Icon.js';
import { secret, type Kit } from './kit.js';

interface RevealStepProps {
  kit: Kit;
  flow: RegenerateKeyResult;
  newKey: string;
  onDone: () => void;
}

export function RevealStep({ kit, flow, newKey, onDone }: RevealStepProps): ReactElement {
  const { t, part } = kit;
  const textId = useId();
  const keyElement = useRef<HTMLElement>(null);
  const [copyState, setCopyState] = useState<'idle' | 'copied' | 'failed'>('idle');
  const [acknowledged, setAcknowledged] = useState(false);
  const [retried, setRetried] = useState(false);
  const isCopied = copyState === 'copied';
  const isRetrying = retried && flow.saveState === 'saving';

  async function copy(): Promise<void> {
    const copied = await copyKey(newKey, keyElement.current!);
    setCopyState(copied ? 'copied' : 'failed');
    if (copied) setAcknowledged(true);
  }

  function saveAgain(): void {
    setRetried(true);
    flow.saveAgain();
  }

  return (
    <>
      <Description {...part('description')}>
        <span id={textId}>{t('revealText')}</span>
      </Description>
      {/* In no description and no live region, so it is not read aloud unasked. */}
      <code {...secret(kit, 'new-key')} ref={keyElement}>
        {newKey}
      </code>
      <div {...part('key-actions')}>
        <Button
          kit={kit}
          part="copy"
          icon={isCopied ? 'check' : 'copy'}
          data-autofocus
          data-state={copyState}
          aria-describedby={textId}
          onClick={copy}
        >
          {t(isCopied ? 'copied' : 'copy')}
        </Button>
        <Button kit={kit} part="download" icon="download" onClick={() => downloadKey(newKey)}>
          {t('download')}
        </Button>
      </div>
      <p {...part('status')} role="status">
        {[
          copyState !== 'idle' && t(isCopied ? 'copiedStatus' : 'copyFailed'),
          retried && flow.saveState === 'saved' && t('savedStatus'),
        ]
          .filter(Boolean)
          .join(' ')}
      </p>
      {(flow.saveState === 'failed' || isRetrying) && (
        <div {...part('not-saved')}>
          <Icon kit={kit} name="alert" />
          {/* Made anew after each failure, so that each is announced. */}
          <span key={flow.saveState} role={isRetrying ? undefined : 'alert'}>
            {t('notSaved')}
          </span>
          <Button kit={kit} part="save-again" busy={isRetrying} onClick={saveAgain}>
            {t('saveAgain')}
          </Button>
        </div>
      )}
      <div {...part('actions')}>
        <label {...part('acknowledge-label')}>
          <input
            {...part('acknowledge')}
            type="checkbox"
            form=""
            checked={acknowledged}
            onChange={(event) => setAcknowledged(event.target.checked)}
          />
          <span>{t('acknowledge')}</span>
        </label>
        <Button kit={kit} part="done" disabled={!acknowledged} onClick={onDone}>
          {t('done')}
        </Button>
      </div>
    </>
  );
}
