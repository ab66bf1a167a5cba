import { useId, useState, type ReactElement } from 'react';
import type { Token } from '../../src/index.js';
import { fields, parseValue } from './fields.js';

interface TokenFieldProps {
  token: Token;
  value: string;
  /** Undefined hands the token back to the preset. */
  onChange: (value: string | undefined) => void;
}

export function TokenField({ token, value, onChange }: TokenFieldProps): ReactElement {
  const { kind, label, range } = fields[token];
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
    <div className="field" data-kind={kind}>
      <label htmlFor={id}>
        {label} <code className="muted">{token}</code>
      </label>
      {kind === 'color' && (
        <input
          type="color"
          aria-label={`Pick ${token}`}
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
        id={id}
        name={token}
        type="text"
        spellCheck={false}
        value={draft ?? value}
        aria-invalid={!!problem}
        aria-describedby={`${id}-problem`}
        onChange={(event) => type(event.target.value)}
        onBlur={() => problem || setDraft(undefined)}
      />
      <span className="problem" id={`${id}-problem`} aria-live="polite">
        {problem}
      </span>
    </div>
  );
}
