import { useState, type ReactElement } from 'react';
import { heldPageKind, nextStep, type HeldPageKind, type HeldSubject } from '../../core/held/subject.js';
import { outcomeOf, type Outcome } from '../../core/machine.js';
import type { AttemptViewer } from '../../core/page/viewer.js';
import type { OutcomeCode, RotationReason } from '../../core/types.js';
import { useAttempt, type AttemptResult } from '../../hooks/useAttempt.js';
import { useHeldOptions } from '../../hooks/useHeldOptions.js';
import { usePaste } from '../../hooks/usePaste.js';
import { dialogMessages } from '../../locales/en/dialog.js';
import { heldMessages } from '../../locales/en/held.js';
import type { MessageName, Messages } from '../../locales/en.js';
import type { KeyturnOptions } from '../../options.js';
import { KeyForm } from '../parts/KeyForm.js';
import { toConfig, type Config } from '../parts/config.js';
import { AttemptDialog, type DialogProps } from './AttemptDialog.js';
import { ConfirmStep } from './ConfirmStep.js';
import { ErrorStep } from './ErrorStep.js';
import type { Placement } from './Modal.js';
import { RevealStep } from './RevealStep.js';
import { useStandIn } from './useStandIn.js';

export type HeldConfig = Config & HeldSubject & { placement: Placement };

export interface HeldKey {
  config: HeldConfig;
  attempt: AttemptResult<HeldConfig, HeldPageKind>;
}

const ERROR_TITLES: Partial<Record<Outcome['code'], keyof Messages>> = {
  changed_elsewhere: 'replacedTitle',
  unauthorized: 'deadTitle',
  key_lost: 'deadTitle',
  unknown: 'unknownTitle',
};

function textOf({ code, message, isOutdated }: Outcome): MessageName {
  if (isOutdated) return 'outdated';
  return message ? 'unreadable' : (code as OutcomeCode);
}

/** What each component for a held key gives to its `HeldKeyDialog`. */
export function useHeldKey(props: KeyturnOptions, reason: RotationReason = 'manual'): HeldKey {
  const [placement] = useState<Placement>({});
  const config: HeldConfig = {
    ...toConfig(useHeldOptions(props), { ...dialogMessages, ...heldMessages }),
    reason,
    placement,
    Dialog: StandIn,
  };
  return { config, attempt: useAttempt<HeldConfig, HeldPageKind>(config) };
}

function StandIn({ viewer }: { viewer: AttemptViewer<HeldConfig, HeldPageKind> }): ReactElement {
  return <HeldKeyDialog {...useStandIn(viewer)} />;
}

/** The words and the steps for a held key. */
export function HeldKeyDialog({ config, attempt, ...dialog }: HeldKey & DialogProps): ReactElement {
  const { t } = config;
  const { kind, confirm, dispatch } = attempt;
  const paste = usePaste(config, attempt.state.name === 'failed' && kind);
  // A pasted key that reaches storage would pass for a change from elsewhere, and take the form away.
  const [settled, setSettled] = useState(attempt.state);
  if (!paste.isUnsettled && settled.outcome !== attempt.state.outcome) setSettled(attempt.state);
  const state = paste.isUnsettled ? settled : attempt.state;
  const { newKey } = state;
  const outcome = outcomeOf(state);
  const title = outcome
    ? (ERROR_TITLES[outcome.code] ?? 'errorTitle')
    : newKey
      ? 'revealTitle'
      : 'confirmTitle';
  const step = { config, state, dispatch };

  function renderStep(close: () => void, escapes: number): ReactElement {
    if (newKey)
      return (
        <RevealStep
          key={newKey}
          {...step}
          newKey={newKey}
          escapes={escapes}
          text={t('revealText')}
          onDone={close}
        />
      );
    if (!outcome) {
      const words = { text: t('confirmText'), confirm: t('confirm'), pending: t('pending'), slow: t('slow') };
      return <ConfirmStep {...step} words={words} onConfirm={() => confirm(heldPageKind)} onClose={close} />;
    }
    const next = nextStep(state, config, kind);
    return (
      <ErrorStep {...step} outcome={outcome} text={t(textOf(outcome))} next={next} onClose={close}>
        {next === 'paste' && <KeyForm config={config} accept={paste.accept} onSaved={close} />}
      </ErrorStep>
    );
  }

  return (
    <AttemptDialog {...dialog} {...step} title={t(title)}>
      {renderStep}
    </AttemptDialog>
  );
}
