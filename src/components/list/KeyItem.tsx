import { memo, type NamedExoticComponent, type ReactElement } from 'react';
import { MAX_AGE_DAYS } from '../../core/age.js';
import type { Act } from '../../core/service/acts/act.js';
import { ROW_ACTS } from '../../core/service/acts/rowActs.js';
import type { Row } from '../../core/service/rows.js';
import type { KeyState } from '../../core/service/types.js';
import { Badge } from '../parts/Badge.js';
import { Button } from '../parts/Button.js';
import { secret } from '../parts/config.js';
import { formatDays } from '../parts/format.js';
import { formatRowDate, formatRowDistance } from './dates.js';
import { hintOf, labelOf, type ServiceConfig } from './serviceConfig.js';

interface KeyItemProps {
  config: ServiceConfig;
  row: Row;
  state: KeyState;
  now: number;
  ask: (act: Act) => void;
}

const BADGES = {
  due: ['warning', 'clock'],
  expiring: ['warning', 'clock'],
  expired: ['danger', 'stop'],
  unseen: ['danger', 'alert'],
  notListed: ['neutral', 'info'],
} as const;

function StateBadge({ config, name }: { config: ServiceConfig; name: keyof typeof BADGES }): ReactElement {
  const { t, lang, maxAgeDays = MAX_AGE_DAYS } = config;
  const [tone, icon] = BADGES[name];
  const text = t(name, name === 'due' ? { days: formatDays(lang, maxAgeDays) } : {});
  return <Badge config={config} tone={tone} icon={icon} text={text} />;
}

/** A date that the service does not give is left out: "never" would be a guess. */
function Dates({ config, row, state, now }: Omit<KeyItemProps, 'ask'>): ReactElement {
  const { t, part, lang } = config;
  const dates = [
    ['createdAt', row.createdAt, -1],
    ['lastUsedAt', row.lastUsedAt, -1],
    state === 'expired'
      ? (['expiredAt', row.expiresAt, -1] as const)
      : (['expiresAt', row.expiresAt, 1] as const),
  ] as const;
  return (
    <div {...part('key-dates')}>
      {dates.map(
        ([name, date, direction]) =>
          date && (
            <time
              key={name}
              dateTime={date.day ?? new Date(date.start).toISOString()}
              title={formatRowDate(lang, date)}
            >
              {`${t(name, { when: formatRowDistance(lang, date, now, direction) })} `}
            </time>
          ),
      )}
    </div>
  );
}

/** One key. Our own row for a key that is not listed yet has no actions. */
export const KeyItem: NamedExoticComponent<KeyItemProps> = /* @__PURE__ */ memo(function KeyItem({
  ask,
  ...props
}) {
  const { config, row, state } = props;
  const { t, part, service } = config;
  const hint = hintOf(row);
  const acts = row.isPlaceholder ? [] : Object.values(ROW_ACTS).filter((act) => act.isOffered(service));
  return (
    <li {...part('key-item')} data-id={row.id} data-state={state} data-unlisted={row.isPlaceholder && ''}>
      <div {...part('key-details')}>
        <bdi {...part('key-name')}>{row.name ?? t('title')}</bdi>{' '}
        {(row.hint || row.isLookalike) && <code {...secret(config, 'key-hint')}>{hint}</code>}{' '}
        {state !== 'active' && <StateBadge config={config} name={state} />}
        {row.isPlaceholder && <StateBadge config={config} name="notListed" />}
        <Dates {...props} />
        {state === 'unseen' && <div {...part('key-dates')}>{t('unseenText')}</div>}
      </div>
      {acts.map((act) => (
        <Button
          key={act.part}
          config={config}
          part={act.part}
          variant="quiet"
          data-tone={act.part === 'revoke' ? 'danger' : undefined}
          aria-haspopup="dialog"
          aria-label={`${t(act.label)} ${labelOf(config, row)}`}
          onClick={() => ask(act.on(row, service))}
        >
          {t(act.label)}
        </Button>
      ))}
    </li>
  );
});
