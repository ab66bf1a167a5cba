import type { ReactElement } from 'react';
import { outcomeOf, type Event, type Outcome } from '../../core/machine.js';
import type { Question } from '../../core/service/acts/act.js';
import { adoptPastedKey } from '../../core/service/adopt.js';
import { ServiceDriver } from '../../core/service/driver.js';
import { useConfirm } from '../../hooks/useConfirm.js';
import type { Dialog } from '../../hooks/useDialog.js';
import { AttemptDialog, type DialogProps } from '../dialog/AttemptDialog.js';
import { ErrorStep } from '../dialog/ErrorStep.js';
import { RevealStep } from '../dialog/RevealStep.js';
import { useOutletDialog } from '../dialog/useOutletDialog.js';
import { bringIntoSight } from '../dom/sight.js';
import { KeyForm } from '../parts/KeyForm.js';
import { Notice } from '../parts/Notice.js';
import { OldKeyNotice } from './OldKeyNotice.js';
import { outcomeText, outcomeTitle } from './outcomeWords.js';
import { QuestionStep } from './QuestionStep.js';
import { labelOf, type ServiceConfig } from './serviceConfig.js';

interface StepProps {
  config: ServiceConfig;
  dialog: Dialog<ServiceConfig, ServiceDriver>;
}

const WARNINGS = {
  expired: 'newKeyExpired',
  permanent: 'newKeyPermanent',
  unlisted: 'newKeyNotInList',
} as const;

function NewKey({
  config,
  dialog,
  newKey,
  escapes,
}: StepProps & { newKey: string; escapes: number }): ReactElement {
  const { state, driver, store } = dialog;
  const step = { config, state, dispatch: (event: Event) => store.dispatch(event) };
  return (
    <RevealStep
      {...step}
      newKey={newKey}
      escapes={escapes}
      text={config.t('shownOnce')}
      maySaveAgain={!!config.service.adopt}
      onDone={() => store.close()}
    >
      {state.newKeyWarning && (
        <Notice config={config} tone="warning" role="alert" data-state={state.newKeyWarning}>
          <span ref={bringIntoSight}>{config.t(WARNINGS[state.newKeyWarning])}</span>
        </Notice>
      )}
      <OldKeyNotice {...step} mayRevoke={!!driver?.canRevokeOld} />
    </RevealStep>
  );
}

function Failure({
  config,
  dialog,
  outcome,
  question,
}: StepProps & { outcome: Outcome; question: Question }): ReactElement {
  const { state, driver, store } = dialog;
  const next = driver?.nextStep(outcome);
  return (
    <ErrorStep
      config={config}
      state={{ ...state, oldKey: undefined }}
      outcome={outcome}
      text={outcome.message ?? config.t(outcomeText(outcome, state, question.act, next))}
      next={next}
      dispatch={(event) => store.dispatch(event)}
      onClose={() => store.close()}
    >
      {next === 'paste' && (
        <KeyForm
          config={config}
          accept={(text, isWanted) => adoptPastedKey(config, text, isWanted)}
          onSaved={() => store.closeOutcome(driver)}
        />
      )}
    </ErrorStep>
  );
}

export function ServiceOutletDialog({ store }: Pick<StepProps['dialog'], 'store'>): ReactElement {
  return <ServiceDialog {...useOutletDialog(store)} />;
}

/** The words and the steps for a service's key. */
export function ServiceDialog({ config, dialog, ...props }: StepProps & DialogProps): ReactElement | null {
  const { state, question, store } = dialog;
  const confirm = useConfirm(store);
  if (!question) return null;

  const { act, answers } = question;
  const { newKey } = state;
  const outcome = outcomeOf(state);
  const words = act.words(answers);
  const beforeKey = outcome ? outcomeTitle(outcome, words.notDone) : words.title;
  const title = config.t(
    newKey ? 'revealTitle' : beforeKey,
    act.target && { name: labelOf(config, act.target) },
  );
  const close = (): void => store.close();

  return (
    <AttemptDialog {...props} config={config} state={state} title={title} onClose={close}>
      {(escapes) => {
        if (newKey)
          return <NewKey key={newKey} config={config} dialog={dialog} newKey={newKey} escapes={escapes} />;
        if (outcome) return <Failure config={config} dialog={dialog} outcome={outcome} question={question} />;
        return (
          <QuestionStep
            key={`${act.method} ${act.target?.id}`}
            config={config}
            state={state}
            question={question}
            onConfirm={(confirmed) => confirm((attempt) => new ServiceDriver(attempt, confirmed))}
            onClose={close}
          />
        );
      }}
    </AttemptDialog>
  );
}
