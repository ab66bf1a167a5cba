import { memo, type NamedExoticComponent, type ReactElement } from 'react';
import { MAX_AGE_DAYS } from '../../core/age.js';
import type { KeyState } from '../../core/service/types.js';
import { Button } from '../../ui/Button.js';
import { secretProps } from '../../ui/config.js';
import { LayoutBox } from '../../ui/LayoutBox.js';
import { Badge } from '../../ui/Notice.js';
import { formatDays } from '../../ui/time.js';
import { hintOf, labelOf, unseenKeyText, useServiceConfig } from '../config.js';
import type { RowAction } from '../model/actions/action.js';
import { offeredBy } from '../model/actions/rowActions.js';
import type { Row } from '../model/rows.js';
import { formatRowDate, formatRowDistance } from '../../ui/rowDates.js';
import { KeyValues } from './KeyValues.js';

export interface KeyItemProps {
  row: Row;
  state: KeyState;
  now: number;
  /** It was just made here, or replaced here. */
  mark?: 'new' | 'replaced';
  askAbout: (row: Row, action: RowAction) => void;
}

const BADGES = {
  due: ['warning', 'clock'],
  expiring: ['warning', 'clock'],
  expired: ['danger', 'stop'],
  unseen: ['danger', 'alert'],
  disabled: ['neutral', 'stop'],
  markNew: ['success', 'check'],
  markReplaced: ['neutral', 'info'],
  notListed: ['neutral', 'info'],
} as const;

function StateBadge({ name }: { name: keyof typeof BADGES }): ReactElement {
  const { t, lang, maxAgeDays = MAX_AGE_DAYS } = useServiceConfig();
  const [tone, icon] = BADGES[name];
  const text = t(name, name === 'due' ? { days: formatDays(lang, maxAgeDays) } : {});
  return <Badge tone={tone} icon={icon} text={text} />;
}

/** A date that the service does not give is left out: "never" would be a guess. */
function Dates({ row, state, now }: Omit<KeyItemProps, 'askAbout'>): ReactElement {
  const config = useServiceConfig();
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
              data-name={name}
              dateTime={date.day ?? new Date(date.start).toISOString()}
              title={formatRowDate(lang, date)}
            >
              {`${t(name, { when: formatRowDistance(config, date, now, direction) })} `}
            </time>
          ),
      )}
    </div>
  );
}

/** One key. Our own row for a key that is not listed yet has no actions. */
export const KeyItem: NamedExoticComponent<KeyItemProps> = /* @__PURE__ */ memo(function KeyItem({
  askAbout,
  ...props
}) {
  const config = useServiceConfig();
  const { row, state, mark } = props;
  const { t, part, service, fields } = config;
  const actions = row.isPlaceholder ? [] : offeredBy(service);
  const label = labelOf(config, row);
  return (
    <li
      {...part('key-item')}
      data-id={row.id}
      data-state={state}
      data-mark={mark}
      data-disabled={row.isDisabled && ''}
      data-unlisted={row.isPlaceholder && ''}
    >
      <div {...part('key-details')}>
        <div {...part('key-title')}>
          <bdi {...part('key-name')}>{row.name ?? t('title')}</bdi>{' '}
          {(row.hint || row.isLookalike) && <code {...secretProps(config, 'key-hint')}>{hintOf(row)}</code>}{' '}
          {mark && <StateBadge name={mark === 'new' ? 'markNew' : 'markReplaced'} />}
          {row.isDisabled && <StateBadge name="disabled" />}
          {state !== 'active' && <StateBadge name={state} />}
          {row.isPlaceholder && <StateBadge name="notListed" />}
        </div>
        {fields.length > 0 && <KeyValues fields={fields} row={row} />}
        <Dates {...props} />
        {state === 'unseen' && (
          <div {...part('key-dates')}>{unseenKeyText(config, 'unseenText', 'unseenPlain')}</div>
        )}
      </div>
      <LayoutBox part="row-actions">
        {actions.map((action) => (
          <Button
            key={action.part}
            part={action.part}
            variant="quiet"
            data-tone={action.isDestructive ? 'danger' : undefined}
            aria-haspopup="dialog"
            aria-label={`${t(action.label)} ${label}`}
            onClick={() => askAbout(row, action)}
          >
            {t(action.label)}
          </Button>
        ))}
      </LayoutBox>
    </li>
  );
});
