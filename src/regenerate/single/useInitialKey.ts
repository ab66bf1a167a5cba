import { useEffect, useState } from 'react';
import { problemReporter } from '../../core/problem.js';
import { ALL_ACCOUNTS, listen } from '../../core/signals.js';
import type { SingleKeyOptions } from '../options.js';
import { toKnownKey, withoutSecret } from './knownKey.js';
import type { CurrentKeyState } from './useCurrentKey.js';

/**
 * `current`, with the service's `initial` in place of the first read. That is only drawn: on a server, the record
 * would be shared between people.
 */
export function useInitialKey(
  current: CurrentKeyState,
  options: SingleKeyOptions | undefined,
): CurrentKeyState {
  const { slot, service } = options ?? {};
  const initial: unknown = service?.initial;
  // Once it has been out of date it stays so, even if React hides the card and the record forgets.
  const [outdatedFor, setOutdatedFor] = useState<string>();
  const isOutdated = !current.isUnread || current.wasChangedHere;
  if (initial !== undefined && isOutdated && outdatedFor !== slot) setOutdatedFor(slot);
  const isDrawn = initial !== undefined && !isOutdated && outdatedFor !== slot && !Object(initial).error;
  useEffect(
    () =>
      isDrawn ? listen(ALL_ACCOUNTS, (signal) => signal === 'cleared' && setOutdatedFor(slot)) : undefined,
    [isDrawn, slot],
  );

  const hasWholeKey = !!(Object(initial).apiKey ?? Object(initial).api_key);
  useEffect(() => {
    if (hasWholeKey)
      problemReporter(
        'current',
        options!,
      )('initial has an apiKey, which is then in the page’s HTML. Leave it out.');
    // eslint-disable-next-line react-hooks/exhaustive-deps -- once, though `options` is new on each render
  }, [hasWholeKey]);

  if (!isDrawn) return current;
  const apiKey = service?.readable ? Object(initial).apiKey : undefined;
  const key = initial ? withoutSecret(toKnownKey({ ...initial, apiKey, original: undefined })) : null;
  return { ...current, status: 'ready', key };
}
