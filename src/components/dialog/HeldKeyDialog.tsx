import { useState, type ReactElement } from 'react';
import { acceptPastedKey } from '../../core/held/paste.js';
import { heldPageKind, nextStep, type HeldPageKind, type HeldSubject } from '../../core/held/subject.js';
import { outcomeOf, type Outcome } from '../../core/machine.js';
import type { AttemptViewer } from '../../core/page/viewer.js';
import type { OutcomeCode, RotationReason } from '../../core/types.js';
import { useAttempt, type AttemptResult } from '../../hooks/useAttempt.js';
import { useHeldOptions } from '../../hooks/useHeldOptions.js';
import { dialogMessages } from '../../locales/en/dialog.js';
import { heldMessages } from '../../locales/en/held.js';
import type { Messages } from '../../locales/en.js';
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
  const { state, confirm, dispatch } = attempt;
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
    const next = nextStep(state, kit);
    return (
      <ErrorStep
        {...step}
        outcome={outcome}
        text={t(outcome.message ? 'unreadable' : (outcome.code as OutcomeCode))}
        next={next}
        onClose={close}
      >
        {next === 'paste' && (
          <KeyForm
            kit={kit}
            accept={(text, isWanted) => acceptPastedKey(kit, text, isWanted)}
            onSaved={close}
          />
        )}
      </ErrorStep>
    );
  }

  return (
    <AttemptDialog {...dialog} {...step} title={t(title)}>
      {renderStep}
    </AttemptDialog>
  );
}
