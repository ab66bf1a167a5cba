import { useState, type ReactElement } from 'react';
import type { AttemptEvent } from '../core/machine.js';
import type { Outcome, State } from '../core/state.js';
import type { OutcomeCode } from '../core/types.js';
import { AttemptDialog, type DialogProps } from '../dialog/AttemptDialog.js';
import { ConfirmStep } from '../dialog/ConfirmStep.js';
import { ErrorStep } from '../dialog/ErrorStep.js';
import { RevealStep } from '../dialog/RevealStep.js';
import { useConfirm } from '../dialog/useConfirm.js';
import { useOutletDialog } from '../dialog/useOutletDialog.js';
import type { MessageName } from '../locales/en.js';
import { ConfigProvider, useConfig } from '../ui/config.js';
import { KeyForm } from '../ui/KeyForm.js';
import { HeldPageDriver } from './driver.js';
import { usePaste } from './usePaste.js';
import type { HeldConfig, HeldKey } from './useRegenerateDialog.js';

const ERROR_TITLES: Partial<Record<Outcome['code'], MessageName>> = {
  changed_elsewhere: 'replacedTitle',
  unauthorized: 'deadTitle',
  key_lost: 'deadTitle',
  unknown: 'unknownTitle',
};

function titleOf(state: State): MessageName {
  if (state.name === 'failed') return ERROR_TITLES[state.outcome.code] ?? 'errorTitle';
  return state.name === 'shown' ? 'revealTitle' : 'confirmTitle';
}

function textOf({ code, message, isOutdated }: Outcome): MessageName {
  if (isOutdated) return 'outdated';
  return message ? 'unreadable' : (code as OutcomeCode);
}

export function HeldOutletDialog({ store }: Pick<HeldKey['dialog'], 'store'>): ReactElement {
  const { config, dialog } = useOutletDialog(store);
  return (
    <ConfigProvider config={config}>
      <HeldKeyDialog dialog={dialog} />
    </ConfigProvider>
  );
}

/** The words and the steps for a held key. */
export function HeldKeyDialog({
  dialog,
  ...props
}: Pick<HeldKey, 'dialog'> & DialogProps): ReactElement | null {
  const config = useConfig<HeldConfig>();
  const { t } = config;
  const { store, driver, question = 'manual' } = dialog;
  const confirm = useConfirm(store);
  const paste = usePaste(config, dialog.state.name === 'failed' && driver);
  // Keep showing the same outcome while a paste is saved. Otherwise the pasted key would look like another tab's change.
  const [beforePaste, setBeforePaste] = useState(dialog.state);
  if (!paste.isSavingOrFailed && beforePaste !== dialog.state) setBeforePaste(dialog.state);
  if (!dialog.isOpen) return null;

  const state = paste.isSavingOrFailed ? beforePaste : dialog.state;
  const close = (): void => store.close();
  const step = { dispatch: (event: AttemptEvent) => store.dispatch(event) };

  function renderStep(escapes: number): ReactElement {
    if (state.name === 'shown')
      return (
        <RevealStep
          key={state.newKey}
          {...step}
          state={state}
          escapes={escapes}
          text={t('revealText')}
          onDone={close}
        />
      );
    if (state.name !== 'failed') {
      const words = { text: t('confirmText'), confirm: t('confirm'), pending: t('pending'), slow: t('slow') };
      const send = (): void => confirm((attempt) => new HeldPageDriver(attempt, question));
      return <ConfirmStep {...step} state={state} words={words} onConfirm={send} onClose={close} />;
    }
    const { outcome } = state;
    const next = driver?.nextStep(outcome);
    return (
      <ErrorStep {...step} state={state} text={t(textOf(outcome))} next={next} onClose={close}>
        {next === 'paste' && (
          <KeyForm
            hasNewerKey={outcome.isOutdated}
            accept={paste.accept}
            onSaved={() => store.closeOutcome(driver)}
          />
        )}
      </ErrorStep>
    );
  }

  return (
    <AttemptDialog {...props} state={state} title={t(titleOf(state))} onClose={close}>
      {renderStep}
    </AttemptDialog>
  );
}
