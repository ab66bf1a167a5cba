import { useEffect, useSyncExternalStore, type ReactElement } from 'react';
import { problemReporter } from '../core/problem.js';
import { secretProps, useConfig } from '../ui/config.js';
import { formatAge } from '../ui/time.js';
import { mask, type CardKey } from './cardKey.js';
import { ReadableKey } from './ReadableKey.js';

interface KeyRowProps {
  cardKey: CardKey;
  now: number;
}

const neverChanges = () => () => undefined;

/** A server has its own clock and time zone. So its dates are left as they are while React hydrates, and then drawn anew. */
function Dates({ cardKey: { dates = [] }, now }: KeyRowProps): ReactElement {
  const { t, part, lang } = useConfig();
  const drawnBy = useSyncExternalStore(
    neverChanges,
    () => 'browser',
    () => 'server',
  );
  return (
    // Together, so that they move to the next line as one.
    <span key={drawnBy}>
      {dates.map(([name, date], index) => (
        <time
          key={name}
          {...part('age')}
          dateTime={date.toISOString()}
          title={date.toLocaleString(lang)}
          suppressHydrationWarning
        >
          {(index ? ' · ' : '') + t(name, { when: formatAge(lang, date, now) })}
        </time>
      ))}
    </span>
  );
}

/** The box with the masked key and its dates. */
export function KeyRow({ cardKey, now }: KeyRowProps): ReactElement | null {
  const config = useConfig();
  const { t, part } = config;
  const { state, apiKey, hint } = cardKey;
  const [masked, error] = apiKey && !hint ? mask(config, apiKey) : [hint];
  const hasFailed = !!error;
  useEffect(() => {
    if (hasFailed) problemReporter('maskKey', config, { oldKey: apiKey })(error);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- once for each key, not for each render
  }, [hasFailed, apiKey]);
  if (state === 'loading' || state === 'saving')
    return (
      <div {...part('key-row')}>
        <span role="status">{t(state)}</span>
      </div>
    );
  if (masked === undefined) return null;
  const dates = <Dates cardKey={cardKey} now={now} />;
  if (cardKey.isReadable)
    return <ReadableKey masked={masked || '••••••••'} apiKey={apiKey ?? undefined} dates={dates} />;
  return (
    <div {...part('key-row')}>
      {masked || apiKey ? (
        <code {...secretProps(config, 'current-key')}>{masked}</code>
      ) : (
        <span>{t('keyIsSet')}</span>
      )}{' '}
      {dates}
    </div>
  );
}
