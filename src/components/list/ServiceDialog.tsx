import { useState, type ReactElement } from 'react';
import { isOpen, outcomeOf, type Outcome } from '../../core/machine.js';
import type { AttemptViewer } from '../../core/page/viewer.js';
import { nextStep, type Action } from '../../core/service/actions.js';
import { adoptPastedKey } from '../../core/service/adopt.js';
import { serviceKind, type ServiceKind } from '../../core/service/kind.js';
import type { Row } from '../../core/service/rows.js';
import type { ServiceOutcomeCode } from '../../core/service/types.js';
import type { AttemptResult } from '../../hooks/useAttempt.js';
import type { MessageName } from '../../locales/en.js';
import { AttemptDialog, type DialogProps } from '../dialog/AttemptDialog.js';
import { ErrorStep } from '../dialog/ErrorStep.js';
import { RevealStep } from '../dialog/RevealStep.js';
import { useStandIn } from '../dialog/useStandIn.js';
import { KeyForm } from '../parts/KeyForm.js';
import { OldKey } from './OldKey.js';
import { Question } from './Question.js';
import { labelOf, type ServiceConfig } from './serviceConfig.js';

interface ServiceDialogProps extends DialogProps {
  config: ServiceConfig;
  attempt: AttemptResult<ServiceConfig, ServiceKind>;
  /** What the person asked for. With none, the dialog is about its attempt. */
  question?: Action;
  /** The list on screen. */
  before?: Row[];
}

const TEXTS: Record<ServiceOutcomeCode, MessageName> = {
  signed_out: 'signed_out',
  forbidden: 'serviceForbidden',
  rate_limited: 'serviceLimited',
  refused: 'refused',
  busy: 'serviceBusy',
  changed_elsewhere: 'serviceChanged',
  failed: 'serviceFailed',
  key_lost: 'serviceLost',
  unknown: 'serviceUnknown',
};
const NOT_DONE = { create: 'notCreatedTitle', regenerate: 'errorTitle', revoke: 'notRevokedTitle' } as const;

function titleOf({ type }: Action, outcome: Outcome | undefined): MessageName {
  if (!outcome) return `${type}Title`;
  return outcome.code === 'key_lost'
    ? 'lostTitle'
    : outcome.code === 'unknown'
      ? 'unknownTitle'
      : NOT_DONE[type];
}

export function ServiceStandIn({
  viewer,
}: {
  viewer: AttemptViewer<ServiceConfig, ServiceKind>;
}): ReactElement {
  return <ServiceDialog {...useStandIn(viewer)} />;
}

/** The words and the steps for a service's key. */
export function ServiceDialog({
  config,
  attempt,
  question,
  before,
  ...dialog
}: ServiceDialogProps): ReactElement {
  const { t, service } = config;
  const { state, kind, confirm, dispatch } = attempt;
  const { newKey } = state;
  const outcome = outcomeOf(state);
  // What is typed stays in here, so that it draws no row again.
  const [draft, setDraft] = useState<{ from: Action; action: Action }>();
  const from = (!isOpen(state) && question) || kind?.action;
  const action = from && (draft?.from === from ? draft.action : from);
  const step = { config, state, dispatch };

  function renderStep(close: () => void, escapes: number): ReactElement | undefined {
    if (newKey) {
      return (
        <RevealStep
          key={newKey}
          {...step}
          newKey={newKey}
          escapes={escapes}
          text={t('shownOnce')}
          maySaveAgain={!!service.adopt}
          onDone={close}
        >
          <OldKey {...step} mayRevoke={kind!.mayRevokeOld()} />
        </RevealStep>
      );
    }
    if (outcome) {
      const next = nextStep(outcome, service);
      const text =
        outcome.message ??
        t(next === 'paste' ? 'serviceLostPaste' : TEXTS[outcome.code as ServiceOutcomeCode]);
      return (
        <ErrorStep
          {...step}
          state={{ ...state, oldKey: undefined }}
          outcome={outcome}
          text={text}
          next={next}
          onClose={close}
        >
          {next === 'paste' && (
            <KeyForm config={config} accept={(pasted) => adoptPastedKey(config, pasted)} onSaved={close} />
          )}
        </ErrorStep>
      );
    }
    return (
      action && (
        <Question
          {...step}
          action={action}
          onChange={(changed) => setDraft({ from, action: changed })}
          onConfirm={(confirmed) => confirm((own) => serviceKind(own, confirmed, before))}
          onClose={close}
        />
      )
    );
  }

  const name = action?.row && labelOf(config, action.row);
  const title = newKey ? t('revealTitle') : action ? t(titleOf(action, outcome), name ? { name } : {}) : '';
  return (
    <AttemptDialog {...dialog} {...step} title={title}>
      {renderStep}
    </AttemptDialog>
  );
}
