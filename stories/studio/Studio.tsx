import { useMemo, useState, type ReactElement } from 'react';
import type { Token } from '../../src/index.js';
import { tokens } from '../../src/theme.js';
import { presets } from '../presets.js';
import { Contrast } from './Contrast.js';
import { Export } from './Export.js';
import { toCss, toDesignTokens } from './formats.js';
import { Preview } from './Preview.js';
import { resolveTheme, tokensIn } from './resolve.js';
import { TokenField } from './TokenField.js';
import { useDraft, type Draft } from './useDraft.js';
import './studio.css';

export function Studio({ dark }: { dark: boolean }): ReactElement {
  const [draft, change, isKept] = useDraft();
  const [discarded, setDiscarded] = useState<Draft>();
  const [onlySet, setOnlySet] = useState(false);
  const set = useMemo(() => ({ ...tokensIn(presets[draft.preset] ?? ''), ...draft.edits }), [draft]);
  const theme = useMemo(() => resolveTheme(set, dark), [set, dark]);
  const hasEdits = Object.keys(draft.edits).length > 0;

  function edit(token: Token, value: string | undefined): void {
    const edits = { ...draft.edits, [token]: value };
    if (value === undefined) delete edits[token];
    change({ ...draft, edits });
  }

  function startFrom(preset: string): void {
    if (hasEdits) setDiscarded(draft);
    change({ preset, edits: {} });
  }

  return (
    <div className="studio">
      <div className="editor">
        <h1>Theme Studio</h1>
        <label>
          Start from
          <select value={draft.preset} onChange={(event) => startFrom(event.target.value)}>
            {Object.keys(presets).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <div className="row">
          <button type="button" disabled={!hasEdits} onClick={() => startFrom(draft.preset)}>
            Reset edits
          </button>
          {discarded && !hasEdits && (
            <button type="button" onClick={() => change(discarded)}>
              Bring my edits back
            </button>
          )}
        </div>
        {!isKept && <p role="alert">This browser is not keeping your edits. Export before you reload.</p>}
        {tokens.map((token) => (
          <TokenField
            key={`${draft.preset} ${token}`}
            token={token}
            value={theme[token]}
            onChange={(value) => edit(token, value)}
          />
        ))}
        <h2>Export</h2>
        <label className="check">
          <input type="checkbox" checked={onlySet} onChange={(event) => setOnlySet(event.target.checked)} />
          Only the tokens that are set: the rest follow the page’s font, light and dark
        </label>
        <Export label="CSS" file="keyturn-theme.css" text={toCss(onlySet ? set : theme)} />
        <Export label="Design tokens" file="keyturn.tokens.json" text={toDesignTokens(theme)} />
      </div>
      <Preview theme={theme}>
        <Contrast theme={theme} dark={dark} />
      </Preview>
    </div>
  );
}
