import { useState, type ReactElement } from 'react';
import type { Outcome, State } from '../core/state.js';
import type { OutcomeCode } from '../core/types.js';
import { AttemptDialog } from '../dialog/AttemptDialog.js';
import { confirmQuestion } from '../dialog/confirm.js';
import { ConfirmStep } from '../dialog/ConfirmStep.js';
import { ErrorStep } from '../dialog/ErrorStep.js';
import { RevealStep } from '../dialog/RevealStep.js';
import type { MessageName } from '../locales/en.js';
import { cardMessages } from '../locales/en/card.js';
import { dialogMessages } from '../locales/en/dialog.js';
import { regenerateCardMessages } from '../locales/en/regenerateCard.js';
import { regenerateDialogMessages } from '../locales/en/regenerateDialog.js';
import { ConfigProvider, toConfig, useConfig } from '../ui/config.js';
import { KeyForm } from '../ui/KeyForm.js';
import { RegenerateDriver } from './driver.js';
import type { StoredKeyOptions } from './options.js';
import { usePaste } from './usePaste.js';
import type { RegenerateDialogProps } from './useRegenerateDialog.js';

export const REGENERATE_ENGLISH = {
  ...cardMessages,
  ...regenerateCardMessages,
  ...dialogMessages,
  ...regenerateDialogMessages,
};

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

/** The dialog of every component for a stored key: the question, then the new key or the outcome. */
export function RegenerateDialog({ dialog, ...props }: RegenerateDialogProps): ReactElement | null {
  const config = toConfig(useConfig<StoredKeyOptions>(), REGENERATE_ENGLISH);
  const { t } = config;
  const { store, driver, question: reason = 'manual' } = dialog;
  const paste = usePaste(config, dialog.state.name === 'failed' && driver);
  // The outcome stays while a paste is saved. Otherwise the pasted key would look like another tab's change.
  const [lastOutcome, setLastOutcome] = useState(dialog.state);
  if (!paste.isSavingOrFailed && dialog.state.name === 'failed' && dialog.state !== lastOutcome)
    setLastOutcome(dialog.state);
  if (!dialog.isOpen) return null;

  const state = paste.isSavingOrFailed ? lastOutcome : dialog.state;
  const { close, dispatch } = store;

  function renderStep(escapes: number): ReactElement {
    if (state.name === 'shown')
      return (
        <RevealStep
          key={state.newKey}
          state={state}
          text={t('revealText')}
          escapes={escapes}
          dispatch={dispatch}
          onDone={close}
        />
      );
    if (state.name === 'failed') {
      const next = driver?.nextStep(state.outcome);
      return (
        <ErrorStep
          state={state}
          text={t(textOf(state.outcome))}
          next={next}
          dispatch={dispatch}
          onClose={close}
        >
          {next === 'paste' && (
            <KeyForm
              mayHaveKey={state.outcome.isOutdated}
              accept={paste.accept}
              onSaved={() => store.closeOutcome(driver)}
            />
          )}
        </ErrorStep>
      );
    }
    const texts = { text: t('confirmText'), confirm: t('confirm'), pending: t('pending'), slow: t('slow') };
    const regenerate = (): void => confirmQuestion(store, (attempt) => new RegenerateDriver(attempt, reason));
    return <ConfirmStep state={state} texts={texts} onConfirm={regenerate} onClose={close} />;
  }

  return (
    <ConfigProvider config={config}>
      <AttemptDialog {...props} state={state} title={t(titleOf(state))} onClose={close}>
        {renderStep}
      </AttemptDialog>
    </ConfigProvider>
  );
}
