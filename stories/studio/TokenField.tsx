import { useId, type ReactElement, type ReactNode } from 'react';
import type { Token } from '../../src/index.js';
import { withValue, type Group } from './draft.js';
import { fields, parseValue } from './fields.js';
import type { Editing } from './useDraft.js';
import { useField, type Reading } from './useField.js';

interface TokenFieldProps {
  token: Token;
  group: Group;
  /** As the browser draws it, whether set or by default. */
  drawn: string;
  editing: Editing;
  children: ReactNode;
}

export function TokenField({ token, group, drawn, editing, children }: TokenFieldProps): ReactElement {
  const { kind, range } = fields[token];
  const name = group === 'shared' ? token : `${token}, ${group}`;
  const id = useId();
  const set = editing.draft[group][token];

  function read(text: string): Reading {
    const parsed = text.trim() ? parseValue(token, text) : { value: undefined };
    return 'problem' in parsed ? parsed : { draft: withValue(editing.draft, group, token, parsed.value) };
  }
  const { text, problem, enter, save, inputProps, pickerRef } = useField(set ?? drawn, read, editing);

  return (
    <div className="field">
      {kind === 'color' && (
        <input
          {...inputProps}
          ref={pickerRef}
          type="color"
          aria-label={`Pick ${name}`}
          value={drawn.slice(0, 7)}
          onChange={({ target }) => enter(target.value + drawn.slice(7))}
        />
      )}
      {range && (
        <input
          {...inputProps}
          type="range"
          aria-label={`Slide ${token}`}
          min={range[0]}
          max={range[1]}
          step={range[2]}
          value={parseFloat(drawn) * (drawn.endsWith('rem') ? 16 : 1)}
          onChange={({ target }) => enter(target.value + (kind === 'dimension' ? 'px' : ''))}
          onPointerUp={save}
        />
      )}
      <input
        {...inputProps}
        aria-label={name}
        data-set={set !== undefined}
        type="text"
        spellCheck={false}
        value={text}
        aria-invalid={!!problem}
        aria-describedby={`${id}-problem`}
      />
      {children}
      <span className="problem" id={`${id}-problem`} aria-live="polite">
        {problem}
      </span>
    </div>
  );
}
