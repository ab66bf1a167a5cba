import { useState, type ReactElement } from 'react';
import type { PageDriver } from '../core/page/page.js';
import type { Outcome, State } from '../core/state.js';
import type { OutcomeCode, RotationReason } from '../core/types.js';
import { confirmQuestion } from '../dialog/confirm.js';
import type { DialogProps } from '../dialog/useDialog.js';
import type { MessageName } from '../locales/en.js';
import { ConfigProvider, toConfig } from '../ui/config.js';
import { RegenerateDriver } from './driver.js';
import type { StoredKeyOptions } from './options.js';
import { SingleKeyDialog, type SingleKeyDialogResult } from './single/SingleKeyDialog.js';
import { REGENERATE_ENGLISH, Steps } from './Steps.js';
import { usePaste } from './usePaste.js';
import type { RegenerateDialogProps, RegenerateDialogResult } from './useRegenerateDialog.js';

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

type StoredKeyDialogResult = RegenerateDialogResult<StoredKeyOptions, PageDriver<RotationReason>>;

// A store's `keyKind` never changes, so it also tells the driver's type.
const isForService = (dialog: RegenerateDialogResult): dialog is SingleKeyDialogResult =>
  dialog.config.keyKind === 'service';
const isForStoredKey = (dialog: RegenerateDialogResult): dialog is StoredKeyDialogResult =>
  dialog.config.keyKind === 'stored';

/** The dialog of every main component. Each kind of key gives its driver and its words to the same `Steps`. */
export function RegenerateDialog({ dialog, ...props }: RegenerateDialogProps): ReactElement | null {
  if (!dialog.isOpen) return null;
  if (isForService(dialog)) return <SingleKeyDialog key={dialog.store.id} {...props} dialog={dialog} />;
  if (isForStoredKey(dialog)) return <StoredKeyDialog key={dialog.store.id} {...props} dialog={dialog} />;
  return null;
}

function StoredKeyDialog({ dialog, ...props }: DialogProps<StoredKeyDialogResult>): ReactElement {
  const config = toConfig(dialog.config, REGENERATE_ENGLISH);
  const { store, driver, question: reason = 'manual' } = dialog;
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
