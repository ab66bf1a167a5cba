import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import type { Token } from '../../src/index.js';
import { tokens } from '../../src/theme.js';
import { presets } from '../presets.js';
import { Contrast } from './Contrast.js';
import { toCss } from './css.js';
import { toDesignTokens } from './designTokens.js';
import { SCHEMES, schemesOf, setIn, type Group } from './draft.js';
import { Export } from './Export.js';
import { fields } from './fields.js';
import { Import } from './Import.js';
import { Preview } from './Preview.js';
import { resolveTheme } from './resolve.js';
import { TokenField } from './TokenField.js';
import { fromPreset, linkTo, useDraft } from './useDraft.js';
import './studio.css';

const colours = tokens.filter((token) => fields[token].kind === 'color');
const others = tokens.filter((token) => fields[token].kind !== 'color');

/** `preset` and `locale` are the toolbar's. */
export function Studio({ preset, locale }: { preset: string; locale: string }): ReactElement {
  const { draft, message, change, undo, redo } = useDraft();
  const schemes = schemesOf(draft);
  const { themes, css, json } = useMemo(() => {
    const [light, dark] = SCHEMES.map((scheme) => resolveTheme(setIn(draft, scheme), scheme));
    const themes = { light: light!, dark: dark!, shared: light! };
    return { themes, css: toCss(draft), json: toDesignTokens(draft, themes) };
  }, [draft]);

  const lastPreset = useRef(preset);
  useEffect(() => {
    if (preset !== lastPreset.current) change(fromPreset(preset));
    lastPreset.current = preset;
  });

  function field(token: Token, group: Group): ReactElement {
    function edit(value: string | undefined): void {
      const edits = { ...draft[group], [token]: value };
      if (value === undefined) delete edits[token];
      change({ ...draft, [group]: edits }, `${group} ${token}`);
    }
    return (
      <TokenField
        key={group}
        token={token}
        group={group}
        value={themes[group][token]}
        isSet={token in draft[group]}
        onChange={edit}
      />
    );
  }

  const rows = (names: Token[], groups: readonly Group[]): ReactElement[] =>
    names.map((token) => (
      <div key={token} className="token" data-kind={fields[token].kind}>
        <span>
          {fields[token].label} <code className="muted">{token}</code>
        </span>
        {groups.map((group) => field(token, group))}
      </div>
    ));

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
        {message && <p role="alert">{message}</p>}
        <div className="row">
          <label>
            Start from
            <select value="" onChange={(event) => change(fromPreset(event.target.value))}>
              <option value="">Choose a preset…</option>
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
        <p className="muted">A value in bold is set. Empty it to get the default back.</p>
        <div className="token">
          <h2>Colours</h2>
          {schemes.map((scheme) => (
            <strong key={scheme} className="field">
              {scheme}
            </strong>
          ))}
        </div>
        {rows(colours, schemes)}
        <h2>Type, shape and depth</h2>
        {rows(others, ['shared'])}
        <h2>Export what was changed</h2>
        <Export label="CSS" file="keyturn-theme.css" text={css} />
        <Export label="Design tokens" file="keyturn.tokens.json" text={json} />
        <Export label="Link" text={linkTo(draft)} />
        <h2>Import</h2>
        <Import onTheme={change} />
      </div>
      <Preview css={css} schemes={schemes} dialogWidth={themes.shared['dialog-width']} locale={locale}>
        <Contrast themes={themes} schemes={schemes} />
      </Preview>
    </div>
  );
}
