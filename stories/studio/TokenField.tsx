import { useId, useState, type ReactElement } from 'react';
import type { Token } from '../../src/index.js';
import type { Group } from './draft.js';
import { fields, parseValue } from './fields.js';

interface TokenFieldProps {
  token: Token;
  group: Group;
  value: string;
  isSet: boolean;
  /** Undefined hands the token back to its default. */
  onChange: (value: string | undefined) => void;
}

export function TokenField({ token, group, value, isSet, onChange }: TokenFieldProps): ReactElement {
  const { kind, range } = fields[token];
  const name = group === 'shared' ? token : `${token}, ${group}`;
  const id = useId();
  // What is being typed stays as typed; only a valid value reaches the theme.
  const [draft, setDraft] = useState<string>();
  const parsed = draft?.trim() ? parseValue(token, draft) : undefined;
  const problem = parsed && 'problem' in parsed ? parsed.problem : '';

  function type(text: string): void {
    setDraft(text);
    const next = parseValue(token, text);
    if (!text.trim()) onChange(undefined);
    else if ('value' in next) onChange(next.value);
  }

  function pick(next: string): void {
    setDraft(undefined);
    onChange(next);
  }

  return (
    <div className="field">
      {kind === 'color' && (
        <input
          type="color"
          aria-label={`Pick ${name}`}
          value={value.slice(0, 7)}
          onChange={(event) => pick(event.target.value + value.slice(7))}
        />
      )}
      {range && (
        <input
          type="range"
          aria-label={`Slide ${token}`}
          min={range[0]}
          max={range[1]}
          step={range[2]}
          value={parseFloat(value) * (value.endsWith('rem') ? 16 : 1)}
          onChange={(event) => pick(event.target.value + (kind === 'dimension' ? 'px' : ''))}
        />
      )}
      <input
        aria-label={name}
        data-set={isSet}
        type="text"
        spellCheck={false}
        value={draft ?? value}
        aria-invalid={!!problem}
        aria-describedby={`${id}-problem`}
        onChange={(event) => type(event.target.value)}
        onBlur={() => setDraft(undefined)}
      />
      <span className="problem" id={`${id}-problem`} aria-live="polite">
        {problem}
      </span>
    </div>
  );
}
