import { Description } from '@radix-ui/react-dialog';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { AttemptEvent } from '../core/machine.js';
import { isUnsaved, mustAcknowledge, type ShownState } from '../core/state.js';
import { Button } from '../ui/Button.js';
import { Checkbox } from '../ui/Checkbox.js';
import { useConfig } from '../ui/config.js';
import { scrollIntoViewInDialog } from '../ui/dom/elements.js';
import { LayoutBox } from '../ui/LayoutBox.js';
import { Notice } from '../ui/Notice.js';
import type { StatusMessage } from '../ui/Status.js';
import { downloadKey, selectKeyOnSelectAll } from './clipboard.js';
import { copyKey } from './copy.js';
import { Extra } from './Extra.js';
import { Secret } from './Secret.js';
import { Step } from './Step.js';

interface RevealStepProps {
  state: ShownState;
  text: ReactNode;
  dispatch: (event: AttemptEvent) => void;
  /** How often Escape was pressed, which does not close this step. */
  escapes: number;
  maySaveAgain?: boolean;
  children?: ReactNode;
  onDone: () => void;
}

const WARNINGS = {
  expired: 'newKeyExpired',
  disabled: 'newKeyDisabled',
  otherValues: 'newKeyOtherValues',
  permanent: 'newKeyPermanent',
  unlisted: 'newKeyNotInList',
  replaced: 'newKeyReplaced',
} as const;

const COPY_ICONS = { idle: 'copy', copied: 'check', failed: 'stop' } as const;

export function RevealStep({
  state,
  text,
  escapes,
  maySaveAgain = true,
  children,
  dispatch,
  onDone,
}: RevealStepProps): ReactElement {
  const { t, part } = useConfig();
  const { newKey, extras = [], acknowledgedBy, newKeyWarning } = state;
  const keyElement = useRef<HTMLElement>(null);
  const [copyState, setCopyState] = useState<'idle' | 'copied' | 'failed'>('idle');
  const acknowledge = (by: ShownState['acknowledgedBy']): void => dispatch({ type: 'acknowledged', by });
  const acknowledged = !!acknowledgedBy;
  const isCopied = copyState === 'copied';
  useEffect(() => selectKeyOnSelectAll(keyElement.current!), []);

  const [status, setStatusState] = useState<StatusMessage & { count: number }>({ text: '', count: 0 });
  const setStatus = (text: string, tone: StatusMessage['tone']): void =>
    setStatusState(({ count }) => ({ text, tone, count: count + 1 }));
  // Saving again has its own status, until the next action.
  const [statusCountAtSave, setStatusCountAtSave] = useState<number>();
  const isRetrying = statusCountAtSave !== undefined && state.save === 'saving';
  const hasJustSaved = state.save === 'saved' && statusCountAtSave === status.count;
  const message: StatusMessage | false = hasJustSaved
    ? { text: t('savedStatus'), tone: 'success' }
    : !!status.text && status;

  const [lastEscapes, setLastEscapes] = useState(escapes);
  if (escapes !== lastEscapes) {
    setLastEscapes(escapes);
    setStatus(t('staysOpen'), 'warning');
  }

  function download(): void {
    const labelled = [...extras, { label: t('keyLabel'), value: newKey }];
    downloadKey(
      extras.length ? labelled.map(({ label, value }) => `${label}\n${value}\n`).join('\n') : newKey,
    );
    setStatus(t('downloaded'), 'neutral');
  }

  async function copy(): Promise<void> {
    const copied = await copyKey(newKey, keyElement.current!);
    setCopyState(copied ? 'copied' : 'failed');
    setStatus(t(copied ? 'copiedStatus' : 'copyFailed'), copied ? 'success' : 'danger');
    if (copied) acknowledge(acknowledgedBy ?? 'copy');
  }

  function onOtherCopy({ text, tone }: StatusMessage): void {
    // The key may no longer be on the clipboard, and may not have been pasted yet.
    setCopyState('idle');
    if (acknowledgedBy === 'copy') acknowledge(undefined);
    setStatus(text, tone);
  }

  function saveAgain(): void {
    setStatusCountAtSave(status.count);
    dispatch({ type: 'saveAsked' });
  }

  const newKeyRow = (
    <LayoutBox part="new-key-row">
      {extras.length > 0 && (
        <div {...part('key-label')} aria-hidden>
          {t('keyLabel')}
        </div>
      )}
      <Secret part="new-key" label={t('keyLabel')} value={newKey} codeRef={keyElement} />
      <div {...part('key-actions')}>
        <Button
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
        <Button part="download" icon="download" title={t('download')} onClick={download}>
          {t('download')}
        </Button>
      </div>
    </LayoutBox>
  );
  const actions = (
    <>
      {mustAcknowledge(state) && (
        <Checkbox
          part="acknowledge"
          label={t('acknowledge')}
          checked={acknowledged}
          onPress={() => acknowledge(acknowledged ? undefined : 'person')}
        />
      )}
      <Button
        part="done"
        variant="primary"
        disabled={!acknowledged && mustAcknowledge(state)}
        onClick={onDone}
      >
        {t('done')}
      </Button>
    </>
  );
  return (
    <Step newKeyRow={newKeyRow} actions={actions} message={message}>
      <Description {...part('description')}>{text}</Description>
      {(isUnsaved(state) || isRetrying) && (
        <NotSaved
          save={state.save}
          isRetrying={isRetrying}
          onSaveAgain={maySaveAgain ? saveAgain : undefined}
        />
      )}
      {newKeyWarning && (
        <Notice tone="warning" role="alert" data-state={newKeyWarning}>
          <span ref={scrollIntoViewInDialog}>{t(WARNINGS[newKeyWarning])}</span>
        </Notice>
      )}
      {children}
      {extras.map((extra, index) => (
        <Extra key={index} {...extra} onCopy={onOtherCopy} />
      ))}
    </Step>
  );
}

interface NotSavedProps {
  save: ShownState['save'];
  isRetrying: boolean;
  onSaveAgain: (() => void) | undefined;
}

/** The warning that storage did not take the new key. */
function NotSaved({ save, isRetrying, onSaveAgain }: NotSavedProps): ReactElement {
  const config = useConfig();
  const action = onSaveAgain && (
    <Button part="save-again" busy={isRetrying} onClick={onSaveAgain}>
      {config.t('saveAgain')}
    </Button>
  );
  return (
    <Notice part="not-saved" tone="warning" action={action}>
      {/* Made anew after each failure, so that each is announced. */}
      <span key={save} role={isRetrying ? undefined : 'alert'} ref={scrollIntoViewInDialog}>
        {config.t('notSaved')}
      </span>
    </Notice>
  );
}
