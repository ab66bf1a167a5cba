import type { ReactElement } from 'react';
import { maskKey } from '../core/key.js';
import type { StoredKey } from '../hooks/keyStore.js';
import { formatAge } from './format.js';
import { secret, type Kit } from './kit.js';

function mask(kit: Kit, key: string): string {
  try {
    return String((kit.maskKey ?? maskKey)(key));
  } catch {
    return maskKey(key); // A crash here would take the dialog, and the new key, off the screen.
  }
}

export function CurrentKey({ kit, stored, now }: { kit: Kit; stored: StoredKey; now: number }): ReactElement {
  const { t, part, lang } = kit;
  const { apiKey, savedAt, firstSeen } = stored;
  return (
    <div {...part('key-row')}>
      {apiKey ? (
        <code {...secret(kit, 'current-key')}>{mask(kit, apiKey)}</code>
      ) : (
        <span role="status">{t('loading')}</span>
      )}{' '}
      {savedAt && (
        <time {...part('age')} dateTime={savedAt.toISOString()} title={savedAt.toLocaleString(lang)}>
          {t(firstSeen ? 'firstSeen' : 'savedAt', { when: formatAge(lang, savedAt, now) })}
        </time>
      )}
    </div>
  );
}
