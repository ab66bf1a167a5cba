import type { ReactElement } from 'react';
import { locales } from '../locales.js';
import { viewName } from './client.js';
import { usePreferences } from './preferences.js';

/** The name of the button to press, in the card's language. */
export function ButtonName(): ReactElement {
  const { lang } = usePreferences();
  const message = viewName === 'several' ? 'regenerateKey' : 'regenerate';
  return <bdi lang={lang}>{locales[lang]?.messages[message]}</bdi>;
}
