import { memo, type NamedExoticComponent, type ReactElement } from 'react';
import { Button } from '../../ui/Button.js';
import { secretProps } from '../../ui/config.js';
import { LayoutBox } from '../../ui/LayoutBox.js';
import { Badge } from '../../ui/Notice.js';
import { formatRowDate, formatRowDistance } from '../../ui/rowDates.js';
import { hintOf, labelOf, unseenKeyText, useServiceConfig } from '../config.js';
import type { RowAction } from '../model/actions/action.js';
import { offeredBy } from '../model/actions/rowActions.js';
import type { Row } from '../model/rows.js';
import { badgesOf, type RowStatus } from './badges.js';
import { KeyValues } from './KeyValues.js';

export interface KeyItemProps extends RowStatus {
  row: Row;
  now: number;
  askAbout: (row: Row, action: RowAction) => void;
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
      {/* A touch screen has no tooltips. */}
      {row.expiresAt && <span>{`(${formatRowDate(lang, row.expiresAt)}) `}</span>}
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
          {badgesOf(config, row, props).map((badge) => (
            <Badge key={badge.text} {...badge} />
          ))}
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
