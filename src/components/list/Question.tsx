import { useId, useRef, useState, type ReactElement } from 'react';
import { isPending, type State } from '../../core/machine.js';
import { graceChoices, type Action } from '../../core/service/actions.js';
import { ConfirmStep, type ConfirmWords } from '../dialog/ConfirmStep.js';
import { submitOnEnter } from '../dom/enter.js';
import { FieldProblem } from '../parts/FieldProblem.js';
import { formatHours, formatInDays } from './dates.js';
import type { ServiceConfig } from './serviceConfig.js';

interface QuestionProps {
  config: ServiceConfig;
  state: State;
  action: Action;
  onChange: (action: Action) => void;
  onConfirm: (action: Action) => void;
  onClose: () => void;
}

/** The first of each choice, where the person has not made one. */
function withDefaults(action: Action, { service }: ServiceConfig): Action {
  if (action.type === 'create') return { lifetimeDays: service.lifetimeDays?.[0], ...action };
  return action.type === 'regenerate' ? { graceHours: graceChoices(service)[0], ...action } : action;
}

function wordsFor(action: Action, { t, lang }: ServiceConfig): ConfirmWords {
  if (action.type === 'create')
    return { text: t('createText'), confirm: t('create'), pending: t('creating'), slow: t('slow') };
  const text = t('regenerateText');
  if (action.type === 'revoke')
    return { text, confirm: t('revokeConfirm'), pending: t('revoking'), slow: t('revokeSlow') };
  return {
    text: action.graceHours ? t('graceText', { when: formatHours(lang, action.graceHours) }) : text,
    confirm: t('confirm'),
    pending: t('pending'),
    slow: t('slow'),
  };
}

/** The question for a service's key, with the choices that the service has. */
export function Question({
  config,
  state,
  onChange,
  onConfirm,
  onClose,
  ...props
}: QuestionProps): ReactElement {
  const { t, part, lang, service } = config;
  const id = useId();
  const nameInput = useRef<HTMLInputElement>(null);
  const [refusals, setRefusals] = useState(0);
  const action = withDefaults(props.action, config);
  const name = action.type === 'create' ? (action.name ?? '').trim() : undefined;
  const isNameMissing = refusals > 0 && name === '';
  const change = (patch: Partial<Action>): unknown =>
    isPending(state) || onChange({ ...action, ...patch } as Action);

  function confirm(): void {
    if (name !== '') return onConfirm(action.type === 'create' ? { ...action, name } : action);
    setRefusals(refusals + 1);
    nameInput.current?.focus();
  }

  function choice(
    which: 'lifetime' | 'grace',
    choices: (number | null)[] = [],
    value: number | null | undefined,
    format: (lang: string, value: number) => string,
  ): ReactElement | false {
    const field = which === 'grace' ? 'graceHours' : 'lifetimeDays';
    return (
      choices.length > 1 && (
        <div {...part('key-form')}>
          <label {...part('key-label')} htmlFor={id + which}>
            {t(`${which}Label`)}
          </label>
          <select
            {...part(which)}
            id={id + which}
            form=""
            value={value ?? ''}
            onChange={({ target }) => change({ [field]: target.value ? Number(target.value) : null })}
          >
            {choices.map((option) => (
              <option key={option} value={option ?? ''}>
                {option ? format(lang, option) : t(`${which}None`)}
              </option>
            ))}
          </select>
        </div>
      )
    );
  }

  return (
    <ConfirmStep
      config={config}
      state={state}
      words={wordsFor(action, config)}
      isHarmless={action.type === 'create'}
      onConfirm={confirm}
      onClose={onClose}
    >
      {action.type === 'create' && (
        <div {...part('key-form')}>
          <label {...part('key-label')} htmlFor={id}>
            {t('nameLabel')}
          </label>
          <input
            {...part('name-input')}
            id={id}
            ref={nameInput}
            type="text"
            form=""
            dir="auto"
            autoComplete="off"
            data-autofocus
            readOnly={isPending(state)}
            aria-required
            aria-invalid={isNameMissing}
            aria-errormessage={`${id}-problem`}
            value={action.name ?? ''}
            onChange={({ target }) => change({ name: target.value })}
            onKeyDown={(event) => submitOnEnter(event, confirm)}
          />
          <FieldProblem
            config={config}
            id={`${id}-problem`}
            text={isNameMissing ? t('nameMissing') : undefined}
            tries={refusals}
          />
        </div>
      )}
      {action.type === 'create' &&
        choice('lifetime', service.lifetimeDays, action.lifetimeDays, formatInDays)}
      {action.type === 'regenerate' && choice('grace', graceChoices(service), action.graceHours, formatHours)}
    </ConfirmStep>
  );
}
