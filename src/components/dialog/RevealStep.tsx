import { Description } from '@radix-ui/react-dialog';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { isUnsaved, type Event, type State } from '../../core/machine.js';
import type { MessageName } from '../../locales/en.js';
import { Button } from '../parts/Button.js';
import { copyKey, copyKeyExactly, downloadKey, selectKeyOnSelectAll } from '../dom/handOver.js';
import { bringIntoSight } from '../dom/sight.js';
import { Checkbox } from '../parts/Checkbox.js';
import { secret, type Config } from '../parts/config.js';
import type { StatusMessage } from '../parts/Status.js';
import { NotSaved } from './NotSaved.js';
import { Step } from './Step.js';

interface RevealStepProps {
  config: Config;
  state: State;
  newKey: string;
  text: string;
  dispatch: (event: Event) => void;
  /** How often Escape was pressed, which does not close this step. */
  escapes: number;
  maySaveAgain?: boolean;
  children?: ReactNode;
  onDone: () => void;
}

const COPY_ICONS = { idle: 'copy', copied: 'check', failed: 'stop' } as const;

export function RevealStep({
  config,
  state,
  newKey,
  text,
  escapes,
  maySaveAgain = true,
  children,
  dispatch,
  onDone,
}: RevealStepProps): ReactElement {
  const { t, part } = config;
  const keyElement = useRef<HTMLElement>(null);
  const [copyState, setCopyState] = useState<'idle' | 'copied' | 'failed'>('idle');
  const [acknowledged, setAcknowledged] = useState(false);
  const isCopied = copyState === 'copied';
  const isMultiline = /[\r\n]/.test(newKey);
  useEffect(() => selectKeyOnSelectAll(keyElement.current!), []);
  useEffect(() => copyKeyExactly(newKey, keyElement.current!), [newKey]);
  // The person now has to copy it by hand.
  useEffect(() => (copyState === 'failed' ? bringIntoSight(keyElement.current) : undefined), [copyState]);

  const [told, setTold] = useState<Omit<StatusMessage, 'text'> & { name?: MessageName }>({ count: 0 });
  const tell = (name: MessageName, tone: StatusMessage['tone']): void =>
    setTold(({ count }) => ({ name, tone, count: count! + 1 }));
  // Saving again has its own news, until the next action.
  const [savedAt, setSavedAt] = useState<number>();
  const isRetrying = savedAt !== undefined && state.save === 'saving';
  const isSavedNews = state.save === 'saved' && savedAt === told.count;
  const message: StatusMessage | false = isSavedNews
    ? { text: t('savedStatus'), tone: 'success' }
    : !!told.name && { ...told, text: t(told.name) };

  const [escapesTold, setEscapesTold] = useState(escapes);
  if (escapes !== escapesTold) {
    setEscapesTold(escapes);
    tell('staysOpen', 'warning');
  }

  function download(): void {
    downloadKey(newKey);
    tell('downloaded', 'neutral');
  }

  async function copy(): Promise<void> {
    const copied = await copyKey(newKey, keyElement.current!);
    setCopyState(copied ? 'copied' : 'failed');
    tell(copied ? 'copiedStatus' : 'copyFailed', copied ? 'success' : 'danger');
    if (copied) setAcknowledged(true);
  }

  function saveAgain(): void {
    setSavedAt(told.count);
    dispatch({ type: 'saveAsked' });
  }

  const actions = (
    <>
      <Checkbox
        config={config}
        label={t('acknowledge')}
        checked={acknowledged}
        onToggle={() => setAcknowledged(!acknowledged)}
      />
      <Button config={config} part="done" variant="primary" disabled={!acknowledged} onClick={onDone}>
        {t('done')}
      </Button>
    </>
  );
  return (
    <Step config={config} actions={actions} message={message}>
      <Description {...part('description')}>{text}</Description>
      {/* In no description and no live region, so it is not read aloud unasked. */}
      <code
        {...secret(config, 'new-key')}
        ref={keyElement}
        role="textbox"
        aria-readonly
        aria-label={t('keyLabel')}
        aria-multiline={isMultiline || undefined}
        tabIndex={0}
        // Inline, since line breaks are part of the key, also when `unstyled`.
        style={isMultiline ? { whiteSpace: 'pre-wrap', textWrap: 'wrap' } : undefined}
      >
        {newKey}
      </code>
      <div {...part('key-actions')}>
        <Button
          config={config}
          part="copy"
          variant="primary"
          icon={COPY_ICONS[copyState]}
          data-autofocus
          data-state={copyState}
          otherLabel={t(isCopied ? 'copy' : 'copied')}
          onClick={copy}
        >
          {t(isCopied ? 'copied' : 'copy')}
        </Button>
        <Button config={config} part="download" icon="download" onClick={download}>
          {t('download')}
        </Button>
      </div>
      {(isUnsaved(state) || isRetrying) && (
        <NotSaved
          config={config}
          save={state.save}
          isRetrying={isRetrying}
          onSaveAgain={maySaveAgain ? saveAgain : undefined}
        />
      )}
      {children}
    </Step>
  );
}
