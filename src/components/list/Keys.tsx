import { useCallback, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { offers, type Action } from '../../core/service/actions.js';
import type { ServiceKind } from '../../core/service/kind.js';
import { ledgerOf } from '../../core/service/ledger.js';
import { currentRows } from '../../core/service/list.js';
import { stateOf, toRow, type Row } from '../../core/service/rows.js';
import type { KeyInfo, KeyListStatus, KeyState } from '../../core/service/types.js';
import { useAttempt } from '../../hooks/useAttempt.js';
import { useKeyList } from '../../hooks/useKeyList.js';
import { useNow } from '../../hooks/useNow.js';
import { KeyItem } from './KeyItem.js';
import { KeysCard } from './KeysCard.js';
import { ServiceDialog } from './ServiceDialog.js';
import { labelOf, type ServiceConfig } from './serviceConfig.js';
import { useFocusKeeper } from './useFocusKeeper.js';

/** What a host that draws its own table is given. */
export interface ApiKeysControls {
  status: KeyListStatus;
  /** As the service gave them. Empty unless `status` is `ready`. */
  keys: KeyInfo[];
  stateOf: (key: KeyInfo) => KeyState;
  /** These three open the question. */
  create: () => void;
  regenerate: (key: KeyInfo) => void;
  revoke: (key: KeyInfo) => void;
  reload: () => void;
}

/** One account's keys and their dialog. */
export function Keys({
  config,
  children,
}: {
  config: ServiceConfig;
  children?: (controls: ApiKeysControls) => ReactNode;
}): ReactElement {
  const { slot, service } = config;
  const root = useRef<HTMLDivElement>(null);
  const { list, ...query } = useKeyList(config);
  const { failure, reload } = query;
  const attempt = useAttempt<ServiceConfig, ServiceKind>(config);
  const { state, kind } = attempt;
  // `true` is a dialog that news has opened, with no question of ours.
  const [question, setQuestion] = useState<Action | boolean>(false);
  const now = useNow(60_000, list);
  const refocus = useFocusKeeper(root, kind?.issuedId, !!question);

  const ask = useCallback(
    (action: Action) => {
      if (!offers(service, action.type))
        throw new TypeError(`${action.type}() needs a service that can ${action.type}.`);
      setQuestion(action);
      reload();
    },
    [service, reload],
  );

  const lastRows = currentRows(slot, list);
  // Rows that a failed read cannot confirm are not shown.
  const rows = failure ? [] : lastRows;
  const failed = failure?.code === 'signed_out' ? 'signed_out' : 'error';
  const status = failure ? failed : !list ? 'loading' : rows.length ? 'ready' : 'empty';
  const stateOfRow = (row: Row): KeyState =>
    stateOf(row, ledgerOf(slot).unseen.has(row.id), now, config.maxAgeDays);

  const dialog = (
    <ServiceDialog
      config={config}
      attempt={attempt}
      question={typeof question === 'object' ? question : undefined}
      before={list && lastRows}
      open={!!question}
      onOpenChange={(open) => setQuestion((asked) => open && (asked || true))}
      onFocusLost={refocus}
    />
  );

  if (children) {
    const controls: ApiKeysControls = {
      status,
      keys: rows.map(({ info }) => info),
      stateOf: (key) => stateOfRow(toRow(key)),
      create: () => ask({ type: 'create' }),
      regenerate: (key) => ask({ type: 'regenerate', row: toRow(key) }),
      revoke: (key) => ask({ type: 'revoke', row: toRow(key) }),
      reload,
    };
    return (
      <>
        {children(controls)}
        {dialog}
      </>
    );
  }

  const revoked = state.name === 'ended' && kind?.action.type === 'revoke' ? kind.action.row : undefined;
  const isGone = revoked && !rows.some(({ id }) => id === revoked.id);
  return (
    <KeysCard
      {...query}
      config={config}
      root={root}
      status={status}
      message={isGone ? config.t('revoked', { name: labelOf(config, revoked) }) : undefined}
      isAsking={!!question}
      isSending={attempt.isSending}
      ask={ask}
      items={rows.map((row) => (
        <KeyItem key={row.id} config={config} row={row} state={stateOfRow(row)} now={now} ask={ask} />
      ))}
    >
      {dialog}
    </KeysCard>
  );
}
