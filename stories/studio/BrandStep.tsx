import { formatHex } from 'culori';
import { useState, type ReactElement } from 'react';
import { presets } from '../presets.js';
import { CHOICES, isChosen, withBrand, withChoice } from './brand.js';
import { SCHEMES, type Draft } from './draft.js';
import { parseValue } from './fields.js';
import { Import } from './Import.js';
import { fromPreset, type DraftResult } from './useDraft.js';

interface StepProps {
  draft: Draft;
  /** The main buttons' colour, as drawn. */
  accent: string;
  change: DraftResult['change'];
}

function BrandColour({ draft, accent, change }: StepProps): ReactElement {
  // What is being typed stays as typed, though the theme may have had to adjust it.
  const [typed, setTyped] = useState<string>();
  const hexOf = (text: string): string | undefined => {
    const parsed = parseValue('accent', text);
    return 'value' in parsed ? formatHex(parsed.value) : undefined;
  };
  function enter(text: string): void {
    setTyped(text);
    const hex = hexOf(text);
    if (hex) change(withBrand(draft, hex), 'brand');
  }
  const isWrong = !!typed?.trim() && !hexOf(typed);
  const field = {
    onBlur: () => isWrong || setTyped(undefined),
    onChange: (event: { target: HTMLInputElement }) => enter(event.target.value),
  };
  return (
    <fieldset className="brand">
      <legend>Your brand’s colour</legend>
      <input
        type="color"
        aria-label="Pick the brand’s colour"
        value={hexOf(typed ?? accent) ?? accent.slice(0, 7)}
        {...field}
      />
      <input
        type="text"
        aria-label="Brand colour"
        spellCheck={false}
        value={typed ?? accent}
        aria-invalid={isWrong}
        {...field}
      />
      <p className={isWrong ? 'problem' : 'muted'} aria-live="polite">
        {isWrong
          ? 'Enter a colour, such as #635bff.'
          : 'It sets every colour, for light and dark, to meet WCAG AA.'}
      </p>
    </fieldset>
  );
}

/** The first step: a colour or a theme, and a few plain choices. */
export function BrandStep(props: StepProps): ReactElement {
  const { draft, change } = props;
  return (
    <>
      <BrandColour {...props} />
      {Object.entries(CHOICES).map(([question, answers]) => (
        <fieldset key={question} className="choice">
          <legend>{question}</legend>
          {Object.keys(answers).map((answer) => (
            <label key={answer}>
              <input
                type="radio"
                name={question}
                checked={isChosen(draft, question, answer)}
                onChange={() => change(withChoice(draft, question, answer))}
              />
              {answer}
            </label>
          ))}
        </fieldset>
      ))}
      <div className="row">
        <label>
          Or start from
          <select value="" onChange={(event) => change(fromPreset(event.target.value))}>
            <option value="">A preset…</option>
            {Object.keys(presets).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <label>
          Colour scheme
          <select
            value={draft.only ?? ''}
            onChange={({ target }) =>
              change({ ...draft, only: SCHEMES.find((scheme) => scheme === target.value) })
            }
          >
            <option value="">Follows the page</option>
            <option value="light">Always light</option>
            <option value="dark">Always dark</option>
          </select>
        </label>
      </div>
      <Import onTheme={change} />
    </>
  );
}
