import { useCallback, useRef, type ReactElement, type ReactNode } from 'react';
import { isSameAct, questionFor, type Act } from '../../core/service/acts/act.js';
import type { ServiceDriver } from '../../core/service/driver.js';
import { findKey, stateOf, type Row } from '../../core/service/rows.js';
import type { KeyState } from '../../core/service/types.js';
import { useDialog } from '../../hooks/useDialog.js';
import { useKeyList } from '../../hooks/useKeyList.js';
import { useNow } from '../../hooks/useNow.js';
import { toControls, type ApiKeysControls } from './controls.js';
import { KeyItem } from './KeyItem.js';
import { KeysCard } from './KeysCard.js';
import type { ServiceConfig } from './serviceConfig.js';
import { ServiceDialog } from './ServiceDialog.js';
import { useFocusKeeper } from './useFocusKeeper.js';

interface KeysProps {
  config: ServiceConfig;
  children?: (controls: ApiKeysControls) => ReactNode;
}

/** One account's keys and their dialog. */
export function Keys({ config, children }: KeysProps): ReactElement {
  const root = useRef<HTMLElement>(null);
  const list = useKeyList(config);
  const dialog = useDialog<ServiceConfig, ServiceDriver>(config);
  const now = useNow(60_000, list.rows);
  const refocus = useFocusKeeper(root, list.newestKeyId, dialog.isOpen);

  const [{ store }, { reload }] = [dialog, list];
  const ask = useCallback(
    (act: Act) => {
      store.ask(questionFor(act), (other) => isSameAct(other.act, act));
      reload();
    },
    [store, reload],
  );
  const stateOfRow = (row: Row): KeyState =>
    stateOf(row, !!findKey(list.unseen, row), now, config.maxAgeDays);
  const dialogElement = <ServiceDialog config={config} dialog={dialog} onFocusLost={refocus} />;

  if (children) {
    return (
      <>
        {children(toControls({ ...config, list, stateOf: stateOfRow, ask }))}
        {dialogElement}
      </>
    );
  }
  return (
    <KeysCard
      config={config}
      root={root}
      list={list}
      dialog={dialog}
      ask={ask}
      items={list.rows.map((row) => (
        <KeyItem key={row.id} config={config} row={row} state={stateOfRow(row)} now={now} ask={ask} />
      ))}
    >
      {dialogElement}
    </KeysCard>
  );
}
