import { Description } from '@radix-ui/react-dialog';
import type { ReactElement, ReactNode } from 'react';
import { isPending, type State } from '../core/state.js';
import { Button } from '../ui/Button.js';
import { useConfig } from '../ui/config.js';
import { Step } from './Step.js';

export type ConfirmTexts = Record<'text' | 'confirm' | 'pending' | 'slow', string> & { warning?: string };

interface ConfirmStepProps {
  state: State;
  texts: ConfirmTexts;
  /** Confirm destroys nothing, so it has no danger colour. */
  isHarmless?: boolean;
  children?: ReactNode;
  onConfirm: () => void;
  onClose: () => void;
}

/** Confirm and pending share their markup, so that the pressed button keeps its focus. */
export function ConfirmStep({
  state,
  texts,
  isHarmless,
  children,
  onConfirm,
  onClose,
}: ConfirmStepProps): ReactElement {
  const { t, part } = useConfig();
  const isBusy = isPending(state);
  const isSlow = isBusy && state.isSlow;
  const actions = (
    <>
      <Button
        part="cancel"
        data-autofocus
        otherLabel={t(isSlow ? 'cancel' : 'close')}
        inactive={isBusy && !isSlow}
        onClick={onClose}
      >
        {t(isSlow ? 'close' : 'cancel')}
      </Button>
      <Button
        part="confirm"
        variant={isHarmless ? 'primary' : 'danger'}
        data-tone={isHarmless ? undefined : 'danger'}
        busy={isBusy}
        onClick={onConfirm}
      >
        {texts.confirm}
      </Button>
    </>
  );
  return (
    <Step actions={actions} message={isBusy && { text: texts[isSlow ? 'slow' : 'pending'] }}>
      <Description {...part('description')}>
        <span>{texts.text}</span>
        {texts.warning && <strong {...part('last-used')}>{` ${texts.warning}`}</strong>}
      </Description>
      {children}
    </Step>
  );
}
