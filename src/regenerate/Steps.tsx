import type { ReactElement } from 'react';
import { AttemptDialog } from '../dialog/AttemptDialog.js';
import { ConfirmStep, type ConfirmTexts } from '../dialog/ConfirmStep.js';
import { ErrorStep } from '../dialog/ErrorStep.js';
import { RevealStep } from '../dialog/RevealStep.js';
import { cardMessages } from '../locales/en/card.js';
import { dialogMessages } from '../locales/en/dialog.js';
import { regenerateCardMessages } from '../locales/en/regenerateCard.js';
import { regenerateDialogMessages } from '../locales/en/regenerateDialog.js';
import { KeyForm } from '../ui/KeyForm.js';
import type { Paste } from './usePaste.js';
import type { RegenerateDialogProps } from './useRegenerateDialog.js';

export const REGENERATE_ENGLISH = {
  ...cardMessages,
  ...regenerateCardMessages,
  ...dialogMessages,
  ...regenerateDialogMessages,
};

interface StepsProps extends RegenerateDialogProps {
  /** Of the step that is on screen. */
  title: string;
  text: string;
  question: Omit<ConfirmTexts, 'text'>;
  /** Confirm makes the person's first key, and so stops none. */
  isFirstKey?: boolean;
  maySaveAgain?: boolean;
  onConfirm: () => void;
  acceptPaste: Paste['accept'];
}

/** Draws the open dialog for either kind of key: the question, then the new key or the outcome. */
export function Steps({
  dialog,
  title,
  text,
  question,
  isFirstKey,
  maySaveAgain,
  onConfirm,
  acceptPaste,
  ...props
}: StepsProps): ReactElement {
  const { state, store, driver } = dialog;
  const { close, dispatch } = store;

  function renderStep(escapes: number): ReactElement {
    if (state.name === 'shown')
      return (
        <RevealStep
          key={state.newKey}
          state={state}
          text={text}
          escapes={escapes}
          maySaveAgain={maySaveAgain}
          dispatch={dispatch}
          onDone={close}
        />
      );
    if (state.name === 'failed') {
      const next = driver?.nextStep(state.outcome);
      return (
        <ErrorStep state={state} text={text} next={next} dispatch={dispatch} onClose={close}>
          {next === 'paste' && (
            <KeyForm
              mayHaveKey={state.outcome.isOutdated}
              accept={acceptPaste}
              onSaved={() => store.closeOutcome(driver)}
            />
          )}
        </ErrorStep>
      );
    }
    return (
      <ConfirmStep
        state={state}
        texts={{ ...question, text }}
        isHarmless={isFirstKey}
        onConfirm={onConfirm}
        onClose={close}
      />
    );
  }

  return (
    <AttemptDialog {...props} placement={dialog.config.placement} state={state} title={title} onClose={close}>
      {renderStep}
    </AttemptDialog>
  );
}
