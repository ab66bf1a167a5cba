import { formatHex } from 'culori';
import { useState, type ReactElement } from 'react';
import { presets } from '../presets.js';
import { CHOICES, isChosen, withBrand, withChoice } from './brand.js';
import { schemesOf, type Draft } from './draft.js';
import { parseValue } from './fields.js';
import { FileColours } from './FileColours.js';
import { fromPreset } from './history.js';
import { Import } from './Import.js';
import type { NamedColour } from './imported.js';
import type { Editing } from './useDraft.js';
import { useField, type Reading } from './useField.js';

interface StepProps {
  editing: Editing;
  /** The main buttons' colour, as drawn. */
  accent: string;
  fileColours: NamedColour[];
  onFileColours: (colours: NamedColour[]) => void;
}

function hexOf(text: string): string | undefined {
  const parsed = parseValue('accent', text);
  return 'value' in parsed ? formatHex(parsed.value) : undefined;
}

function BrandColour({ editing, accent, fileColours }: StepProps): ReactElement {
  // The last brand that was entered, and what the main buttons got for it.
  const [entered, setEntered] = useState<{ brand: string; accent: string | undefined }>();
  function draftFor(brand: string): Draft {
    const draft = withBrand(editing.draft, brand);
    setEntered({ brand, accent: draft[schemesOf(draft)[0]!].accent });
    return draft;
  }
  function read(typed: string): Reading {
    const brand = hexOf(typed);
    if (!brand) return { problem: 'Enter a colour, such as #635bff.' };
    // Typing the same colour again must not replace those that were set by hand.
    const { saved } = editing;
    return { draft: brand === hexOf(saved[schemesOf(saved)[0]!].accent ?? '') ? saved : draftFor(brand) };
  }
  const { text, problem, inputProps, pickerRef } = useField(accent, read, editing);
  const help =
    entered?.accent === accent && entered.brand !== accent
      ? `Buttons use ${accent}: ${entered.brand} is too close to the card’s colour.`
      : 'It replaces all colours with a light and a dark set that meet WCAG AA.';
  return (
    <fieldset className="brand">
      <legend>Your brand’s colour</legend>
      <input
        {...inputProps}
        ref={pickerRef}
        type="color"
        aria-label="Pick the brand’s colour"
        value={hexOf(text) ?? accent.slice(0, 7)}
      />
      <input
        {...inputProps}
        type="text"
        aria-label="Brand colour"
        spellCheck={false}
        value={text}
        aria-invalid={!!problem}
      />
      <p className={problem ? 'problem' : 'muted'} aria-live="polite">
        {problem ?? help}
      </p>
      {fileColours.length > 0 && (
        <FileColours
          colours={fileColours}
          purpose="the brand"
          onPick={(value) => editing.change(draftFor(value))}
        />
      )}
    </fieldset>
  );
}

/** The first step: a colour or a theme, and a few plain choices. */
export function BrandStep(props: StepProps): ReactElement {
  const { draft, change } = props.editing;
  return (
    <>
      <BrandColour {...props} />
      <Import onTheme={change} onColours={props.onFileColours} />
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
    </>
  );
}
