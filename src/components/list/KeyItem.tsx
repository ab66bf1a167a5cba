import { memo, type NamedExoticComponent } from 'react';
import { MAX_AGE_DAYS } from '../../core/age.js';
import { offers, type Action } from '../../core/service/actions.js';
import type { Row } from '../../core/service/rows.js';
import type { KeyState } from '../../core/service/types.js';
import { Button } from '../parts/Button.js';
import { formatDays } from '../parts/format.js';
import { Icon } from '../parts/Icon.js';
import { secret } from '../parts/config.js';
import { formatDate, formatDistance } from './dates.js';
import { labelOf, type ServiceConfig } from './serviceConfig.js';

interface KeyItemProps {
  config: ServiceConfig;
  row: Row;
  state: KeyState;
  now: number;
  ask: (action: Action) => void;
}

const BUTTONS = [
  ['regenerate', 'trigger', 'regenerateKey'],
  ['revoke', 'revoke', 'revokeKey'],
] as const;

/** One key. A date that the service does not give is left out: "never" would be a guess. */
export const KeyItem: NamedExoticComponent<KeyItemProps> = /* @__PURE__ */ memo(function KeyItem({
  config,
  row,
  state,
  now,
  ask,
}) {
  const { t, part, lang, maxAgeDays = MAX_AGE_DAYS } = config;
  const label = labelOf(config, row);
  const dates = [
    ['createdAt', row.createdAt, -1],
    ['lastUsedAt', row.lastUsedAt, -1],
    state === 'expired'
      ? (['expiredAt', row.expiresAt, -1] as const)
      : (['expiresAt', row.expiresAt, 1] as const),
  ] as const;

  return (
    <li {...part('key-item')} data-id={row.id} data-state={state}>
      <div {...part('key-details')}>
        <bdi {...part('key-name')}>{row.name ?? t('title')}</bdi>{' '}
        {row.hint && <code {...secret(config, 'key-hint')}>{row.hint}</code>}{' '}
        {state !== 'active' && (
          <span
            {...part('key-badge')}
            data-tone={state === 'expired' || state === 'unseen' ? 'danger' : 'warning'}
          >
            <Icon
              config={config}
              name={state === 'expired' ? 'stop' : state === 'unseen' ? 'alert' : 'clock'}
            />
            <span>{t(state, state === 'due' ? { days: formatDays(lang, maxAgeDays) } : {})}</span>
          </span>
        )}
        <div {...part('key-dates')}>
          {dates.map(
            ([name, date, direction]) =>
              date && (
                <time key={name} dateTime={date.toISOString()} title={formatDate(lang, date)}>
                  {`${t(name, { when: formatDistance(lang, (+date - now) * direction, direction) })} `}
                </time>
              ),
          )}
        </div>
        {state === 'unseen' && <div {...part('key-dates')}>{t('unseenText')}</div>}
      </div>
      {BUTTONS.map(
        ([type, name, text]) =>
          offers(config.service, type) && (
            <Button
              key={type}
              config={config}
              part={name}
              aria-haspopup="dialog"
              aria-label={`${t(text)} ${label}`}
              onClick={() => ask({ type, row })}
            >
              {t(text)}
            </Button>
          ),
      )}
    </li>
  );
});
