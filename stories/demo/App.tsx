import type { ReactElement } from 'react';
import { KeyturnOutlet, KeyturnProvider } from '../../src/index.js';
import { locales } from '../locales.js';
import { presets, shadcnApp } from '../presets.js';
import { query } from './client.js';
import { usePreferences } from './preferences.js';
import { SettingsPage } from './SettingsPage.js';
import { AccountPage } from './tools/AccountKey.js';

export function App(): ReactElement {
  const { lang, isDark, preset, css } = usePreferences();
  return (
    <KeyturnProvider locale={locales[lang]}>
      <style>{`html:root { color-scheme: ${isDark ? 'dark' : 'light'} } ${shadcnApp(isDark)} ${presets[preset]}`}</style>
      <style>{css}</style>
      {query.has('account') ? <AccountPage /> : <SettingsPage />}
      <KeyturnOutlet />
    </KeyturnProvider>
  );
}
