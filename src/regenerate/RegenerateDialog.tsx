import { useState, type ReactElement } from 'react';
import type { PageDriver, SlotOptions } from '../core/page/page.js';
import type { Outcome, State } from '../core/state.js';
import type { OutcomeCode, RotationReason } from '../core/types.js';
import { confirmQuestion } from '../dialog/confirm.js';
import type { DialogResult } from '../dialog/useDialog.js';
import type { MessageName } from '../locales/en.js';
import { ConfigProvider, toConfig, useConfig } from '../ui/config.js';
import { RegenerateDriver } from './driver.js';
import type { StoredKeyOptions } from './options.js';
import { SingleKeyDialog } from './single/SingleKeyDialog.js';
import { REGENERATE_ENGLISH, Steps } from './Steps.js';
import { usePaste } from './usePaste.js';
import type { RegenerateDialogProps } from './useRegenerateDialog.js';

const ERROR_TITLES: Partial<Record<Outcome['code'], MessageName>> = {
  changed_elsewhere: 'replacedTitle',
  unauthorized: 'deadTitle',
  key_lost: 'deadTitle',
  failed: 'noAnswerTitle',
  unknown: 'unknownTitle',
};

function titleOf(state: State): MessageName {
  if (state.name === 'failed') return ERROR_TITLES[state.outcome.code] ?? 'errorTitle';
  return state.name === 'shown' ? 'revealTitle' : 'confirmTitle';
}

function textOf(state: State): MessageName {
  if (state.name !== 'failed') return state.name === 'shown' ? 'revealText' : 'confirmText';
  const { code, message, isOutdated } = state.outcome;
  if (isOutdated) return 'outdated';
  return message ? 'unreadable' : (code as OutcomeCode);
}

/** The dialog of every main component. Each kind of key gives its driver and its words to the same `Steps`. */
export function RegenerateDialog(props: RegenerateDialogProps): ReactElement | null {
  const Dialog = useConfig<SlotOptions>().keyKind === 'service' ? SingleKeyDialog : StoredKeyDialog;
  return props.dialog.isOpen ? <Dialog key={props.dialog.store.id} {...props} /> : null;
}

function StoredKeyDialog({ dialog, ...props }: RegenerateDialogProps): ReactElement {
  const config = toConfig(useConfig<StoredKeyOptions>(), REGENERATE_ENGLISH);
  const {
    store,
    driver,
    question: reason = 'manual',
  } = dialog as DialogResult<StoredKeyOptions, PageDriver<RotationReason>>;
  const paste = usePaste(config, dialog.state.name === 'failed' && driver);
  // The outcome stays while a paste is saved. Otherwise the pasted key would look like another tab's change.
  const [lastOutcome, setLastOutcome] = useState(dialog.state);
  if (!paste.isSavingOrFailed && dialog.state.name === 'failed' && dialog.state !== lastOutcome)
    setLastOutcome(dialog.state);

  const state = paste.isSavingOrFailed ? lastOutcome : dialog.state;
  return (
    <ConfigProvider config={config}>
      <Steps
        {...props}
        dialog={{ ...dialog, state }}
        title={config.t(titleOf(state))}
        text={config.t(textOf(state))}
        question={{ confirm: config.t('confirm'), pending: config.t('pending'), slow: config.t('slow') }}
        onConfirm={() => confirmQuestion(store, (attempt) => new RegenerateDriver(attempt, reason))}
        acceptPaste={paste.accept}
      />
    </ConfigProvider>
  );
}
