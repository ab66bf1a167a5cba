import type { ReactElement } from 'react';
import { languageName, locales } from '../locales.js';
import { presets, shadcnApp } from '../presets.js';

export interface Look {
  lang: string;
  isDark: boolean;
  preset: string;
  css: string;
}

interface LookPanelProps extends Look {
  onChange: (change: Partial<Look>) => void;
}

export function LookPanel({ lang, isDark, preset, css, onChange }: LookPanelProps): ReactElement {
  return (
    <section>
      <h2>Look</h2>
      <div className="row choices">
        <label>
          <input
            type="checkbox"
            role="switch"
            checked={isDark}
            onChange={({ target }) => onChange({ isDark: target.checked })}
          />
          Dark
        </label>
      </div>
      <label>
        Preset
        <select value={preset} onChange={({ target }) => onChange({ preset: target.value })}>
          {Object.keys(presets).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <label>
        Language
        <select value={lang} onChange={(event) => onChange({ lang: event.target.value })}>
          {Object.keys(locales).map((tag) => (
            <option key={tag} value={tag}>
              {languageName(tag)}
            </option>
          ))}
        </select>
      </label>
      <label>
        CSS from the Theme Studio
        <textarea
          rows={3}
          spellCheck={false}
          value={css}
          onChange={(event) => onChange({ css: event.target.value })}
        />
      </label>
      <style>{`html:root { color-scheme: ${isDark ? 'dark' : 'light'} } ${shadcnApp(isDark)} ${presets[preset]}`}</style>
      <style>{css}</style>
    </section>
  );
}
