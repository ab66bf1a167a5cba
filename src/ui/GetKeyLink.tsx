import type { ReactElement } from 'react';
import { useConfig } from './config.js';

/** By the browser's own parser, which also reads " java\nscript:" as a scheme. */
function isWebAddress(url: string): boolean {
  try {
    return /^https?:$/.test(new URL(url, 'http://localhost').protocol);
  } catch {
    return false;
  }
}

/** Opens a new tab, so that the paste form is still there to come back to. */
export function GetKeyLink(): ReactElement | null {
  const { getKeyUrl, part, t } = useConfig();
  if (!getKeyUrl || !isWebAddress(getKeyUrl)) return null;
  return (
    <a {...part('get-key')} href={getKeyUrl} target="_blank" rel="noreferrer">
      {t('getKey')}
    </a>
  );
}
