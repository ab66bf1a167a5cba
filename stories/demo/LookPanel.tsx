import type { ReactElement } from 'react';
import { locales } from '../locales.js';

interface LookPanelProps {
  lang: string;
  css: string;
  onChange: (change: { lang: string } | { css: string }) => void;
}

export function LookPanel({ lang, css, onChange }: LookPanelProps): ReactElement {
  return (
    <section>
      <h2>Look</h2>
      <label>
        Language
        <select value={lang} onChange={(event) => onChange({ lang: event.target.value })}>
          {Object.keys(locales).map((tag) => (
            <option key={tag} value={tag}>
              {new Intl.DisplayNames('en', { type: 'language' }).of(tag)}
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
      <style>{css}</style>
    </section>
  );
}
