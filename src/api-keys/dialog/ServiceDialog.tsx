// What the list does not need for its first drawing. `keyturn/lazy` fetches this module later.
import type { ReactElement } from 'react';
import { adoptPastedKey } from '../../core/service/adopt.js';
import type { Outcome, State } from '../../core/state.js';
import { AttemptDialog } from '../../dialog/AttemptDialog.js';
import { confirmQuestion } from '../../dialog/confirm.js';
import { DoubtNotice } from '../../dialog/DoubtNotice.js';
import { ErrorStep } from '../../dialog/ErrorStep.js';
import { outcomeTitle } from '../../dialog/outcomeTitle.js';
import type { DialogProps, DialogResult } from '../../dialog/useDialog.js';
import { cardMessages } from '../../locales/en/card.js';
import { dialogMessages } from '../../locales/en/dialog.js';
import { listMessages } from '../../locales/en/list.js';
import { serviceMessages } from '../../locales/en/service.js';
import { toConfig } from '../../ui/config.js';
import { KeyForm } from '../../ui/KeyForm.js';
import {
  labelOf,
  unseenKeyText,
  ServiceConfigProvider,
  useServiceConfig,
  type ServiceConfig,
} from '../config.js';
import { QuestionStep } from '../form/QuestionStep.js';
import type { Question } from '../model/actions/action.js';
import { ServiceDriver } from '../model/driver.js';
import { hasField } from '../model/input.js';
import type { Row } from '../model/rows.js';
import { NewKey } from './NewKey.js';
import { oldKeyText } from './OldKeyNotice.js';
import { outcomeText } from './outcomeTexts.js';

export interface ServiceDialogProps extends DialogProps<DialogResult<ServiceConfig, ServiceDriver>> {
  /** The list on screen. The outlet has none. */
  rows?: Row[];
}

const ENGLISH = { ...cardMessages, ...listMessages, ...dialogMessages, ...serviceMessages };

/** The paste form of a service that can adopt a key. */
export function AdoptForm({ onSaved }: { onSaved?: () => void }): ReactElement {
  const config = toConfig(useServiceConfig(), ENGLISH);
  return (
    <ServiceConfigProvider config={config}>
      <KeyForm accept={(text, isWanted) => adoptPastedKey(config, text, isWanted)} onSaved={onSaved} />
    </ServiceConfigProvider>
  );
}

export function Doubt(props: ServiceDialogProps): ReactElement {
  return (
    <ServiceConfigProvider config={toConfig(useServiceConfig(), ENGLISH)}>
      <DoubtNotice {...props} text="keysInDoubt" />
    </ServiceConfigProvider>
  );
}

/** What became of the old key, and what to do about the new one, which never arrived. */
function lostText(config: ServiceConfig, { oldKey }: ServiceDriver): string {
  // Regenerating the unseen key would leave the old one working, which may be the one that has leaked.
  const advice =
    oldKey.oldKeyStatus === 'active' && config.service.revoke
      ? config.t('lostBesideOld')
      : unseenKeyText(config, 'serviceLost', 'lostPlain');
  return `${oldKeyText(config, oldKey)} ${advice}`.trim();
}

/** A refusal at one of the question's fields. If the list has confirmed it, it is shown there, and not as an outcome. */
function refusalAtField(state: State, question: Question): Outcome | undefined {
  if (state.name !== 'failed') return undefined;
  const { outcome } = state;
  return !outcome.isUnconfirmed && hasField(question, outcome.field) ? outcome : undefined;
}

/** The dialog of every action on a service's keys: the question, then the new key or the outcome. */
export function ServiceDialog({ dialog, rows = [], ...props }: ServiceDialogProps): ReactElement | null {
  const config = toConfig(dialog.config, ENGLISH);
  const { question, store, driver } = dialog;
  if (!question) return null;

  const { action, input } = question;
  const { close, dispatch } = store;
  const refusal = refusalAtField(dialog.state, question);
  // The attempt has failed, but the person is shown the question, as after Try Again.
  const state: State = refusal ? { name: 'dismissed', outcome: refusal } : dialog.state;
  const texts = action.texts(input);
  const beforeKey = state.name === 'failed' ? outcomeTitle(state.outcome, texts.notDone) : texts.title;
  const title = config.t(
    state.name === 'shown' ? 'revealTitle' : beforeKey,
    action.target && { name: labelOf(config, action.target) },
  );

  const renderStep = (escapes: number): ReactElement => {
    if (state.name === 'shown')
      return <NewKey key={state.newKey} dialog={dialog} state={state} escapes={escapes} />;
    if (state.name === 'failed') {
      const next = driver?.nextStep(state.outcome);
      const name = outcomeText(state, action, next);
      const text =
        state.outcome.message ?? (name === 'serviceLost' ? lostText(config, driver!) : config.t(name));
      return (
        <ErrorStep
          state={{ ...state, oldKeyStatus: undefined }}
          text={text}
          subject={action.target ? labelOf(config, action.target) : input.name}
          next={next}
          dispatch={dispatch}
          onClose={close}
        >
          {next === 'paste' && <AdoptForm onSaved={() => store.closeOutcome(driver)} />}
        </ErrorStep>
      );
    }
    return (
      <QuestionStep
        key={`${action.method} ${action.target?.id}`}
        state={state}
        question={question}
        rows={rows}
        refusal={refusal}
        onConfirm={(confirmed) => confirmQuestion(store, (attempt) => new ServiceDriver(attempt, confirmed))}
        onClose={close}
      />
    );
  };

  return (
    <ServiceConfigProvider config={config}>
      <AttemptDialog {...props} placement={config.placement} state={state} title={title} onClose={close}>
        {renderStep}
      </AttemptDialog>
    </ServiceConfigProvider>
  );
}
