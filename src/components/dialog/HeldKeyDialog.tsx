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
import { withKit, type Kit } from '../parts/kit.js';
import { AttemptDialog, type DialogProps } from './AttemptDialog.js';
import { ConfirmStep } from './ConfirmStep.js';
import { ErrorStep } from './ErrorStep.js';
import type { Placement } from './Modal.js';
import { RevealStep } from './RevealStep.js';
import { useStandIn } from './useStandIn.js';

export type HeldKit = Kit & HeldSubject & { placement: Placement };

export interface HeldKey {
  kit: HeldKit;
  attempt: AttemptResult<HeldKit, HeldPageKind>;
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
  const kit: HeldKit = {
    ...withKit(useHeldOptions(props), { ...dialogMessages, ...heldMessages }),
    reason,
    placement,
    Dialog: StandIn,
  };
  return { kit, attempt: useAttempt<HeldKit, HeldPageKind>(kit) };
}

function StandIn({ viewer }: { viewer: AttemptViewer<HeldKit, HeldPageKind> }): ReactElement {
  return <HeldKeyDialog {...useStandIn(viewer)} />;
}

/** The words and the steps for a held key. */
export function HeldKeyDialog({ kit, attempt, ...dialog }: HeldKey & DialogProps): ReactElement {
  const { t } = kit;
  const { kind, confirm, dispatch } = attempt;
  const paste = usePaste(kit, attempt.state.name === 'failed' && kind);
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
  const step = { kit, state, dispatch };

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
    const next = nextStep(state, kit, kind);
    return (
      <ErrorStep {...step} outcome={outcome} text={t(textOf(outcome))} next={next} onClose={close}>
        {next === 'paste' && <KeyForm kit={kit} accept={paste.accept} onSaved={close} />}
      </ErrorStep>
    );
  }

  return (
    <AttemptDialog {...dialog} {...step} title={t(title)}>
      {renderStep}
    </AttemptDialog>
  );
}
