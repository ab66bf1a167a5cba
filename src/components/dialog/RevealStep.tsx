import { Description } from '@radix-ui/react-dialog';
import { useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { isUnsaved, type Event, type State } from '../../core/machine.js';
import { Button } from '../parts/Button.js';
import { copyKey, downloadKey } from '../dom/handOver.js';
import { Icon } from '../parts/Icon.js';
import { secret, type Kit } from '../parts/kit.js';

interface RevealStepProps {
  kit: Kit;
  state: State;
  newKey: string;
  text: string;
  dispatch: (event: Event) => void;
  maySaveAgain?: boolean;
  children?: ReactNode;
  onDone: () => void;
}

export function RevealStep({
  kit,
  state,
  newKey,
  text,
  maySaveAgain = true,
  children,
  dispatch,
  onDone,
}: RevealStepProps): ReactElement {
  const { t, part } = kit;
  const textId = useId();
  const keyElement = useRef<HTMLElement>(null);
  const [copyState, setCopyState] = useState<'idle' | 'copied' | 'failed'>('idle');
  const [acknowledged, setAcknowledged] = useState(false);
  const [retried, setRetried] = useState(false);
  const isCopied = copyState === 'copied';
  const isRetrying = retried && state.save === 'saving';

  async function copy(): Promise<void> {
    const copied = await copyKey(newKey, keyElement.current!);
    setCopyState(copied ? 'copied' : 'failed');
    if (copied) setAcknowledged(true);
  }

  function saveAgain(): void {
    setRetried(true);
    dispatch({ type: 'saveAsked' });
  }

  return (
    <>
      <Description {...part('description')}>
        <span id={textId}>{text}</span>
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
          retried && state.save === 'saved' && t('savedStatus'),
        ]
          .filter(Boolean)
          .join(' ')}
      </p>
      {(isUnsaved(state) || isRetrying) && (
        <div {...part('not-saved')}>
          <Icon kit={kit} name="alert" />
          {/* Made anew after each failure, so that each is announced. */}
          <span key={state.save} role={isRetrying ? undefined : 'alert'}>
            {t('notSaved')}
          </span>
          {maySaveAgain && (
            <Button kit={kit} part="save-again" busy={isRetrying} onClick={saveAgain}>
              {t('saveAgain')}
            </Button>
          )}
        </div>
      )}
      {children}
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
