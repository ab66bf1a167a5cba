import type { ReactElement } from 'react';
import type { FailedState, Outcome, State } from '../../core/state.js';
import { AttemptDialog, type DialogProps } from '../../dialog/AttemptDialog.js';
import { ErrorStep } from '../../dialog/ErrorStep.js';
import { useConfirm } from '../../dialog/useConfirm.js';
import type { Dialog } from '../../dialog/useDialog.js';
import { useOutletDialog } from '../../dialog/useOutletDialog.js';
import { ConfigProvider } from '../../ui/config.js';
import { labelOf, useServiceConfig, type ServiceConfig } from '../config.js';
import { QuestionStep } from '../form/QuestionStep.js';
import type { Question } from '../model/actions/action.js';
import { hasField } from '../model/answers.js';
import { ServiceDriver } from '../model/driver.js';
import type { Row } from '../model/rows.js';
import { AdoptForm } from './AdoptForm.js';
import { NewKey } from './NewKey.js';
import { outcomeText, outcomeTitle } from './outcomeWords.js';

interface StepProps {
  dialog: Dialog<ServiceConfig, ServiceDriver>;
}

function Failure({
  dialog,
  state,
  question,
}: StepProps & { state: FailedState; question: Question }): ReactElement {
  const config = useServiceConfig();
  const { driver, store } = dialog;
  const { outcome } = state;
  const next = driver?.nextStep(outcome);
  return (
    <ErrorStep
      state={{ ...state, oldKeyStatus: undefined }}
      text={outcome.message ?? config.t(outcomeText(state, question.act, next))}
      next={next}
      dispatch={(event) => store.dispatch(event)}
      onClose={() => store.close()}
    >
      {next === 'paste' && <AdoptForm onSaved={() => store.closeOutcome(driver)} />}
    </ErrorStep>
  );
}

export function ServiceOutletDialog({ store }: Pick<StepProps['dialog'], 'store'>): ReactElement {
  const { config, dialog } = useOutletDialog(store);
  return (
    <ConfigProvider config={config}>
      <ServiceDialog dialog={dialog} />
    </ConfigProvider>
  );
}

/** A refusal at one of the question's fields. If the list has confirmed it, it is shown there, and not as an outcome. */
function refusalAtField(state: State, question: Question): Outcome | undefined {
  if (state.name !== 'failed') return undefined;
  const { outcome } = state;
  return !outcome.isUnconfirmed && hasField(question, outcome.field) ? outcome : undefined;
}

/** The words and the steps for a service's key. The outlet has no `rows`. */
export function ServiceDialog({
  dialog,
  rows = [],
  ...props
}: StepProps & DialogProps & { rows?: Row[] }): ReactElement | null {
  const config = useServiceConfig();
  const { question, store } = dialog;
  const confirm = useConfirm(store);
  if (!question) return null;

  const { act, answers } = question;
  const refusal = refusalAtField(dialog.state, question);
  // The attempt has failed, but the person is shown the question, as after Try Again.
  const state: State = refusal ? { name: 'dismissed', outcome: refusal } : dialog.state;
  const words = act.words(answers);
  const beforeKey = state.name === 'failed' ? outcomeTitle(state.outcome, words.notDone) : words.title;
  const title = config.t(
    state.name === 'shown' ? 'revealTitle' : beforeKey,
    act.target && { name: labelOf(config, act.target) },
  );
  const close = (): void => store.close();

  return (
    <AttemptDialog {...props} state={state} title={title} onClose={close}>
      {(escapes) => {
        if (state.name === 'shown')
          return <NewKey key={state.newKey} dialog={dialog} state={state} escapes={escapes} />;
        if (state.name === 'failed') return <Failure dialog={dialog} state={state} question={question} />;
        return (
          <QuestionStep
            key={`${act.method} ${act.target?.id}`}
            state={state}
            question={question}
            rows={rows}
            refusal={refusal}
            onConfirm={(confirmed) => confirm((attempt) => new ServiceDriver(attempt, confirmed))}
            onClose={close}
          />
        );
      }}
    </AttemptDialog>
  );
}
