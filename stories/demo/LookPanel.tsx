import { useState, type ReactElement } from 'react';
import { locales } from '../locales.js';

export function LookPanel({ lang, onLang }: { lang: string; onLang: (lang: string) => void }): ReactElement {
  const [css, setCss] = useState('');
  return (
    <section>
      <h2>Look</h2>
      <label>
        Language
        <select value={lang} onChange={(event) => onLang(event.target.value)}>
          {Object.keys(locales).map((tag) => (
            <option key={tag} value={tag}>
              {new Intl.DisplayNames('en', { type: 'language' }).of(tag)}
            </option>
          ))}
        </select>
      </label>
      <label>
        CSS from the Theme Studio
        <textarea rows={3} spellCheck={false} value={css} onChange={(event) => setCss(event.target.value)} />
      </label>
      <style>{css}</style>
    </section>
  );
}
