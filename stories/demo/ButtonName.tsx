import type { ReactElement } from 'react';
import { locales } from '../locales.js';
import { viewName } from './client.js';
import { usePreferences } from './preferences.js';

/** The name of the button to press, in the card's language. */
export function ButtonName({ hasKey = true }): ReactElement {
  const { lang } = usePreferences();
  const oneKey = hasKey || viewName !== 'single' ? 'regenerate' : 'createKey';
  const message = viewName === 'several' ? (hasKey ? 'regenerateKey' : 'create') : oneKey;
  return <bdi lang={lang}>{locales[lang]?.messages[message]}</bdi>;
}
