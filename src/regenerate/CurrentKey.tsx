import { useEffect, type ReactElement } from 'react';
import { maskKey } from '../core/key.js';
import { problemIn } from '../core/problem.js';
import { secret, useConfig, type Config } from '../ui/config.js';
import { formatAge } from '../ui/format.js';
import type { StoredKey } from './slotObserver.js';

/** A crash in the host's `maskKey` would take the dialog, and the new key, off the screen. */
function mask(config: Config, key: string): [masked: string, error?: unknown] {
  try {
    return [String((config.maskKey ?? maskKey)(key))];
  } catch (error) {
    return [maskKey(key), error];
  }
}

export function CurrentKey({ stored, now }: { stored: StoredKey; now: number }): ReactElement {
  const config = useConfig();
  const { t, part, lang } = config;
  const { apiKey, savedAt, firstSeen } = stored;
  const [masked, error] = apiKey ? mask(config, apiKey) : [];
  const hasFailed = !!error;
  useEffect(() => {
    if (hasFailed) problemIn('maskKey', config, { oldKey: apiKey })(error);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- once for each key, not for each render
  }, [hasFailed, apiKey]);
  return (
    <div {...part('key-row')}>
      {apiKey ? (
        <code {...secret(config, 'current-key')}>{masked}</code>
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
