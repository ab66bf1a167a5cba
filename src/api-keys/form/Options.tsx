import { useId, type ReactElement } from 'react';
import type { KeyField } from '../../core/service/types.js';
import { Checkbox } from '../../ui/Checkbox.js';
import { useConfig } from '../../ui/config.js';
import { submitOnEnter } from '../../ui/dom/elements.js';
import { FieldProblem, type FieldFeedback } from '../../ui/FieldProblem.js';
import { optionsOf } from '../model/values.js';

type ListField = Extract<KeyField, { type: 'checkboxes' | 'levels' }>;
type Group = Extract<KeyField, { type: 'levels' }>['groups'][number];

/** From this many options on, not all are in sight at once, so the chosen ones are counted. */
const MANY = 8;

interface LevelProps {
  group: Group;
  chosen: string[];
  onChoose: (value: string | undefined) => void;
}

function Level({ group, chosen, onChoose }: LevelProps): ReactElement {
  const config = useConfig();
  const { t, part } = config;
  const id = useId();
  const current = group.options.find(({ value }) => chosen.includes(value));
  const radio = { part: 'option', group: id } as const;
  return (
    <div
      {...part('option-group')}
      role="radiogroup"
      aria-labelledby={id}
      aria-describedby={group.description && `${id}-description`}
    >
      <div {...part('key-label')} id={id}>
        {group.label}
      </div>
      {group.description && (
        <p {...part('field-description')} id={`${id}-description`}>
          {group.description}
        </p>
      )}
      <Checkbox {...radio} label={t('noAccess')} checked={!current} onPress={() => onChoose(undefined)} />
      {group.options.map((option) => (
        <Checkbox
          key={option.value}
          {...radio}
          label={option.label}
          description={option.description}
          checked={option === current}
          onPress={() => onChoose(option.value)}
        />
      ))}
    </div>
  );
}

interface OptionsProps {
  field: ListField;
  description: string | undefined;
  chosen: string[];
  feedback: FieldFeedback;
  onChange: (chosen: string[]) => void;
  onSubmit: () => void;
}

/** A field of checkboxes, or of levels. */
export function Options({
  field,
  description,
  chosen,
  feedback,
  onChange,
  onSubmit,
}: OptionsProps): ReactElement {
  const { t, part, lang } = useConfig();
  const id = useId();
  const all = optionsOf(field).map(({ value }) => value);
  const replaceChosen = (dropped: string[], added: string | undefined): void =>
    onChange(all.filter((value) => value === added || (chosen.includes(value) && !dropped.includes(value))));
  return (
    <div
      {...part('key-form')}
      role="group"
      aria-labelledby={id}
      aria-describedby={`${description ? `${id}-description ` : ''}${id}-problem`}
    >
      <div {...part('key-label')}>
        <span id={id}>{field.label}</span>{' '}
        {all.length >= MANY && (
          <span {...part('field-description')}>
            {t('chosenCount', { count: chosen.length.toLocaleString(lang) })}
          </span>
        )}
      </div>
      {description && (
        <p {...part('field-description')} id={`${id}-description`}>
          {description}
        </p>
      )}
      {/* Above the options, where focus goes. */}
      <FieldProblem id={`${id}-problem`} {...feedback} />
      {/* Enter confirms, as in a form, so nobody has to tab past 60 of them. */}
      <div {...part('options')} data-type={field.type} onKeyDown={(event) => submitOnEnter(event, onSubmit)}>
        {field.type === 'levels'
          ? field.groups.map((group, index) => (
              <Level
                key={index}
                group={group}
                chosen={chosen}
                onChoose={(added) =>
                  replaceChosen(
                    group.options.map(({ value }) => value),
                    added,
                  )
                }
              />
            ))
          : field.options.map(({ value, label, description }) => (
              <Checkbox
                key={value}
                part="option"
                label={label}
                description={description}
                checked={chosen.includes(value)}
                onPress={() => replaceChosen([value], chosen.includes(value) ? undefined : value)}
              />
            ))}
      </div>
    </div>
  );
}
