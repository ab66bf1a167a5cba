import { Fragment, type ReactElement } from 'react';
import type { KeyField } from '../../core/service/types.js';
import { useConfig } from '../../ui/config.js';
import type { Row } from '../model/rows.js';
import { labelsOf, valueIn } from '../model/values.js';

/** How many values, and how many characters of a text, are shown before the fold. */
const SHOWN = 3;
const SHOWN_LETTERS = 80;

function Chips({ labels }: { labels: string[] }): ReactElement {
  const config = useConfig();
  return (
    <>
      {labels.map((label, index) => (
        <Fragment key={index}>
          <bdi {...config.part('key-value')}>{label}</bdi>{' '}
        </Fragment>
      ))}
    </>
  );
}

function Folded({ labels }: { labels: string[] }): ReactElement {
  const config = useConfig();
  const letters = labels.length === 1 ? [...labels[0]!] : [];
  if (letters.length > SHOWN_LETTERS) {
    return (
      <details>
        <summary>
          <bdi>{`${letters.slice(0, SHOWN_LETTERS / 2).join('')}…`}</bdi>
        </summary>
        <Chips labels={labels} />
      </details>
    );
  }
  // "1 more" would take the room of the one that it hides.
  if (labels.length <= SHOWN + 1) return <Chips labels={labels} />;
  return (
    <>
      <Chips labels={labels.slice(0, SHOWN)} />
      <details>
        <summary>
          {config.t('moreValues', { count: (labels.length - SHOWN).toLocaleString(config.lang) })}
        </summary>{' '}
        <Chips labels={labels.slice(SHOWN)} />
      </details>
    </>
  );
}

interface KeyValuesProps {
  fields: KeyField[];
  row: Row;
  /** Shows "Not set" for an empty text or select, which is otherwise left out. */
  showsEmpty?: boolean;
}

/** What a row has for the host's fields. One that it does not give is left out: "None" would be a guess. */
export function KeyValues({ fields, row, showsEmpty }: KeyValuesProps): ReactElement | null {
  const config = useConfig();
  const lines = fields.flatMap((field) => {
    const value = valueIn(row, field);
    if (value === undefined || (value === '' && !showsEmpty)) return [];
    const labels = labelsOf(field, value);
    return (
      <div key={field.name} data-name={field.name}>
        <span>{field.label}</span>{' '}
        <Folded labels={labels.length ? labels : [config.t(value === '' ? 'notSet' : 'noValue')]} />
      </div>
    );
  });
  return lines.length ? <div {...config.part('key-values')}>{lines}</div> : null;
}
