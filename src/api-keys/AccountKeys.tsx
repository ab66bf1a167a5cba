import { useCallback, useEffect, useRef, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { MINUTE_MS } from '../core/age.js';
import type { KeyState } from '../core/service/types.js';
import { useDialog } from '../dialog/useDialog.js';
import { useNow } from '../ui/useNow.js';
import { useServiceConfig, type ServiceConfig } from './config.js';
import { toControls, type ApiKeysControls } from './controls.js';
import type { ServiceDialogProps } from './dialog/ServiceDialog.js';
import { KeysCard } from './list/KeysCard.js';
import { useFocusKeeper } from './list/useFocusKeeper.js';
import { actOn, isSameAct, questionFor, type Act, type RowAct } from './model/actions/action.js';
import type { ServiceDriver } from './model/driver.js';
import { findKey, stateOf, type Row } from './model/rows.js';
import { useKeyList } from './useKeyList.js';

export interface DialogParts {
  Dialog: ComponentType<ServiceDialogProps>;
  AdoptForm: ComponentType<object>;
  /** Stands above the list while those two are missing. */
  Fallback?: ComponentType<ServiceDialogProps & { needsKey: boolean }>;
}

interface AccountKeysProps extends DialogParts {
  children?: (controls: ApiKeysControls) => ReactNode;
}

/** One account's keys and their dialog. */
export function AccountKeys({ Dialog, AdoptForm, Fallback, children }: AccountKeysProps): ReactElement {
  const config = useServiceConfig();
  const root = useRef<HTMLElement>(null);
  const list = useKeyList(config);
  const dialog = useDialog<ServiceConfig, ServiceDriver>(config);
  const now = useNow(MINUTE_MS, list.rows);
  const refocus = useFocusKeeper(root, list.newestKeyId, dialog.isOpen);
  // Not while there is a request or a dialog: the error would take a new key off the screen.
  if (config.mistake && !dialog.isOpen && !dialog.isSending)
    throw new TypeError(`ApiKeys: ${config.mistake}`);

  const { store } = dialog;
  const { reload } = list;
  const ask = useCallback(
    (act: Act) => {
      store.ask(questionFor(act), (other) => isSameAct(other.act, act));
      reload();
    },
    [store, reload],
  );
  // Through a ref, so that the function stays the same and no row is drawn again for it.
  const latest = useRef({ service: config.service, rows: list.rows });
  useEffect(() => void (latest.current = { service: config.service, rows: list.rows }));
  const askAbout = useCallback(
    (row: Row, rowAct: RowAct) => ask(actOn(rowAct, row, latest.current.service, latest.current.rows)),
    [ask],
  );
  const stateOfRow = (row: Row): KeyState =>
    stateOf(row, !!findKey(list.unseen, row), now, config.maxAgeDays);
  const needsKey = !children && list.status === 'empty' && !!config.service.adopt && !dialog.isOpen;
  const dialogElement = <Dialog dialog={dialog} rows={list.rows} onFocusLost={refocus} />;
  const fallback = Fallback && <Fallback dialog={dialog} needsKey={needsKey} onFocusLost={refocus} />;

  if (children) {
    return (
      <>
        {children(toControls({ ...config, list, stateOf: stateOfRow, ask }))}
        {fallback}
        {dialogElement}
      </>
    );
  }
  return (
    <KeysCard
      root={root}
      list={list}
      dialog={dialog}
      ask={ask}
      now={now}
      askAbout={askAbout}
      banner={fallback}
      pasteForm={needsKey && <AdoptForm />}
    >
      {dialogElement}
    </KeysCard>
  );
}
