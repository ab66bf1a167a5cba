import { formatHex } from 'culori';
import { useState, type ReactElement } from 'react';
import { presets } from '../presets.js';
import { CHOICES, isChosen, withBrand, withChoice } from './brand.js';
import type { Draft } from './draft.js';
import { parseValue } from './fields.js';
import { Import } from './Import.js';
import { fromPreset, type DraftResult } from './useDraft.js';

interface StepProps {
  draft: Draft;
  /** The main buttons' colour, as drawn. */
  accent: string;
  change: DraftResult['change'];
}

function hexOf(text: string): string | undefined {
  const parsed = parseValue('accent', text);
  return 'value' in parsed ? formatHex(parsed.value) : undefined;
}

function helpFor(typed: string | undefined, accent: string): string {
  if (typed?.trim() && !hexOf(typed)) return 'Enter a colour, such as #635bff.';
  if (typed?.trim() && hexOf(typed) !== accent)
    return `Buttons use ${accent}: your colour is too close to the card’s.`;
  return 'It replaces all colours with a light and a dark set that meet WCAG AA.';
}

function BrandColour({ draft, accent, change }: StepProps): ReactElement {
  // What was typed stays in the field until something else changes the colours.
  const [entry, setEntry] = useState<{ text: string; colours: Draft['light'] }>();
  const typed = entry?.colours === draft.light ? entry.text : undefined;
  // Each visit to the field is one step of Undo.
  const [visits, setVisits] = useState(0);
  function enter(text: string): void {
    const hex = hexOf(text);
    const next = hex ? withBrand(draft, hex) : draft;
    setEntry({ text, colours: next.light });
    if (hex) change(next, `brand ${visits}`);
  }
  const isWrong = !!typed?.trim() && !hexOf(typed);
  const handlers = {
    onBlur: () => setVisits(visits + 1),
    onChange: (event: { target: HTMLInputElement }) => enter(event.target.value),
  };
  return (
    <fieldset className="brand">
      <legend>Your brand’s colour</legend>
      <input
        type="color"
        aria-label="Pick the brand’s colour"
        value={hexOf(typed ?? accent) ?? accent.slice(0, 7)}
        {...handlers}
      />
      <input
        type="text"
        aria-label="Brand colour"
        spellCheck={false}
        value={typed ?? accent}
        aria-invalid={isWrong}
        {...handlers}
      />
      <p className={isWrong ? 'problem' : 'muted'} aria-live="polite">
        {helpFor(typed, accent)}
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
          <select value="" onChange={(event) => change(fromPreset(event.target.value, draft))}>
            <option value="">A preset…</option>
            {Object.keys(presets).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      </div>
      <Import onTheme={change} />
    </>
  );
}
