import { useMemo, useReducer, useState, type ReactElement } from 'react';
import { BrandStep } from './BrandStep.js';
import { Contrast } from './Contrast.js';
import { toCss } from './css.js';
import { toDesignTokens } from './designTokens.js';
import { SCHEMES, schemesOf, setIn, type Draft } from './draft.js';
import { CopyButton, Export } from './Export.js';
import { Fixes } from './Fixes.js';
import { fromPreset } from './history.js';
import type { NamedColour } from './imported.js';
import { Preview } from './Preview.js';
import { resolveTheme } from './resolve.js';
import { SchemeSelect } from './SchemeSelect.js';
import { TokensStep } from './TokensStep.js';
import { linkTo, useDraft } from './useDraft.js';
import { useUndoKeys } from './useUndoKeys.js';
import { failuresIn, fixAll } from './wcag.js';
import './studio.css';

const STEPS = ['Brand', 'Tokens', 'Contrast', 'Export'] as const;

function Verdict({
  failures,
  draft,
  onSeeFixes,
}: {
  failures: number;
  draft: Draft;
  onSeeFixes: () => void;
}): ReactElement {
  // Only the host's page knows what a variable holds.
  const hasVariable = [draft.light, draft.dark]
    .flatMap(Object.values)
    .some((value) => value.includes('var('));
  const whenNoneFails = hasVariable
    ? 'Not checked: a colour uses a variable of your page'
    : 'Every pair meets WCAG AA';
  return (
    <div className="verdict" data-passes={!failures && !hasVariable}>
      <output aria-label="Contrast">
        {failures ? `${failures} ${failures === 1 ? 'pair fails' : 'pairs fail'} WCAG AA` : whenNoneFails}
      </output>
      {failures > 0 && (
        <button type="button" onClick={onSeeFixes}>
          See Fixes
        </button>
      )}
    </div>
  );
}

/** Its props are the toolbar's choices. */
export function Studio({
  preset,
  locale,
  theme,
}: Record<'preset' | 'locale' | 'theme', string>): ReactElement {
  const { previous, message, undo, redo, ...editing } = useDraft();
  const { draft, change } = editing;
  const [fileColours, setFileColours] = useState<NamedColour[]>([]);
  const [step, setStep] = useState<(typeof STEPS)[number]>('Brand');
  const [frameLoads, countFrameLoad] = useReducer((count: number) => count + 1, 0);
  useUndoKeys(undo, redo, frameLoads);
  const schemes = schemesOf(draft);
  const { themes, css, json } = useMemo(() => {
    const [light, dark] = SCHEMES.map((scheme) => resolveTheme(setIn(draft, scheme), scheme));
    const themes = { light: light!, dark: dark!, shared: light! };
    return { themes, css: toCss(draft), json: toDesignTokens(draft, themes) };
  }, [draft]);
  const failures = schemes.flatMap((scheme) => failuresIn(themes[scheme], scheme));

  // The toolbar's preset is shown in the preview until the next edit. It is never saved.
  const [view, setView] = useState<{ preset: string; chosenAt?: Draft }>({ preset });
  if (view.preset !== preset) setView({ preset, chosenAt: draft });
  const isPresetShown = view.chosenAt === draft && preset !== 'default';
  const viewed = isPresetShown ? fromPreset(preset) : draft;

  return (
    <div className="studio">
      <div className="editor">
        <div className="bar">
          <h1>Theme Studio</h1>
          <button type="button" disabled={!undo} onClick={undo}>
            Undo
          </button>
          <button type="button" disabled={!redo} onClick={redo}>
            Redo
          </button>
        </div>
        <p className="muted lead">Enter your brand’s colour, then press Copy CSS.</p>
        <nav aria-label="Steps">
          {STEPS.map((name) => (
            <button
              key={name}
              type="button"
              aria-current={name === step ? 'step' : undefined}
              onClick={() => setStep(name)}
            >
              {name}
            </button>
          ))}
        </nav>
        {message && <p role="alert">{message}</p>}
        {isPresetShown && (
          <p role="status">
            The preview shows the toolbar’s preset. Your theme is unchanged.{' '}
            <button type="button" onClick={() => setView({ preset })}>
              Show My Theme
            </button>
          </p>
        )}
        {/* Hidden and not unmounted, so that each keeps what was typed and how far it was scrolled. */}
        <section aria-label="Brand" hidden={step !== 'Brand'}>
          <BrandStep
            editing={editing}
            accent={themes[schemes[0]!].accent}
            fileColours={fileColours}
            onFileColours={setFileColours}
          />
        </section>
        <section aria-label="Tokens" tabIndex={-1} hidden={step !== 'Tokens'}>
          <TokensStep editing={editing} previous={previous} themes={themes} fileColours={fileColours} />
        </section>
        <section aria-label="Contrast of each pair" tabIndex={0} hidden={step !== 'Contrast'}>
          {step === 'Contrast' && failures.length > 0 && (
            <>
              <p>
                These are the smallest changes that pass. Your colours stay as they are unless you choose one.
              </p>
              <Fixes draft={draft} fixedDraft={fixAll(draft, previous)} onChange={change} />
            </>
          )}
          <Contrast themes={themes} schemes={schemes} />
        </section>
        <section aria-label="Export" hidden={step !== 'Export'}>
          <p className="muted">An export has only the tokens that you changed.</p>
          <Export label="CSS" file="keyturn-theme.css" text={css} />
          <Export label="Design tokens" file="keyturn.tokens.json" text={json} />
          <Export label="Link" text={linkTo(draft)} />
        </section>
        <footer>
          <Verdict draft={draft} failures={failures.length} onSeeFixes={() => setStep('Contrast')} />
          <SchemeSelect draft={draft} onChange={change} />
          {step !== 'Export' && (
            <div className="row">
              <CopyButton label="CSS" text={css} />
              <CopyButton label="Link" text={linkTo(draft)} />
            </div>
          )}
        </footer>
      </div>
      <Preview
        key={theme}
        firstScheme={theme === 'dark' ? 'dark' : 'light'}
        // The preview's Dark switch stands in for the system.
        css={toCss({ ...viewed, followsSystem: false })}
        schemes={schemesOf(viewed)}
        locale={locale}
        onFrameLoad={countFrameLoad}
      />
    </div>
  );
}
