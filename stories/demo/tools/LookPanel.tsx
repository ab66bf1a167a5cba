import type { ReactElement } from 'react';
import { languageName, locales } from '../../locales.js';
import { presets } from '../../presets.js';
import { prefer, usePreferences } from '../preferences.js';
import { Choice, Toggle } from './inputs.js';

const PRESETS = Object.fromEntries(Object.keys(presets).map((name) => [name, name]));
const LANGUAGES = Object.fromEntries(Object.keys(locales).map((tag) => [tag, languageName(tag)]));

export function LookPanel(): ReactElement {
  const { lang, preset, css, isDark } = usePreferences();
  return (
    <section>
      <h2>Look</h2>
      <Choice label="Language" labels={LANGUAGES} value={lang} onChange={(lang) => prefer({ lang })} />
      <Choice label="Preset" labels={PRESETS} value={preset} onChange={(preset) => prefer({ preset })} />
      <Toggle label="Dark" value={isDark} onChange={(isDark) => prefer({ isDark })} />
      <label>
        CSS from the Theme Studio
        <textarea spellCheck={false} value={css} onChange={({ target }) => prefer({ css: target.value })} />
      </label>
    </section>
  );
}
