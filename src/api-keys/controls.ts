import type { KeyServiceLike } from '../core/service/accepted.js';
import { fieldsOf } from '../core/service/reader.js';
import type { KeyInfo, KeyListStatus, KeyState } from '../core/service/types.js';
import { actionOn, type Action } from './model/actions/action.js';
import { createKey } from './model/actions/create.js';
import { ROW_ACTIONS } from './model/actions/rowActions.js';
import type { KeyListResult } from './model/keyList.js';
import { toRow, type Row } from './model/rows.js';

/** What a host that draws its own table is given. */
export interface ApiKeysControls {
  status: KeyListStatus;
  /** As the service gave them. Empty unless `status` is `ready`. */
  keys: KeyInfo[];
  stateOf: (key: KeyInfo) => KeyState;
  /** These four open the question. */
  create: () => void;
  regenerate: (key: KeyInfo) => void;
  revoke: (key: KeyInfo) => void;
  rename: (key: KeyInfo) => void;
  reload: () => void;
}

interface Sources {
  list: KeyListResult;
  service: KeyServiceLike;
  isAccountLoading?: boolean;
  stateOf: (row: Row) => KeyState;
  ask: (action: Action) => void;
}

export function toControls({ list, service, isAccountLoading, stateOf, ask }: Sources): ApiKeysControls {
  const byId = new Map(list.listed.map((row) => [row.id, row]));
  const byInfo = new Map(list.listed.map((row) => [row.info, row]));
  const rowOf = (key: KeyInfo): Row => byInfo.get(key) ?? toRow(fieldsOf(key));
  // The host never gets our placeholder for an unlisted key. If a listed key has the same id, it gets that one.
  const keys = list.rows.flatMap(({ id }) => byId.get(id)?.info ?? []);

  function open(name: string, isOffered: boolean, action: () => Action): void {
    if (isAccountLoading) return;
    if (!isOffered) throw new TypeError(`${name}() needs a service that can ${name}.`);
    ask(action());
  }
  const onRow = (name: keyof typeof ROW_ACTIONS) => (key: KeyInfo) =>
    open(name, ROW_ACTIONS[name].isOffered(service), () =>
      actionOn(ROW_ACTIONS[name], rowOf(key), service, list.rows),
    );

  // With only a new key that is not listed yet, "empty" would be untrue.
  const isAwaitingKey = list.status === 'ready' && !keys.length;
  const awaitingStatus = list.notices.some(({ tone }) => tone === 'warning') ? 'error' : 'loading';
  return {
    status: isAwaitingKey ? awaitingStatus : list.status,
    keys,
    stateOf: (key) => stateOf(rowOf(key)),
    create: () => open('create', !!service.create, () => createKey(service)),
    regenerate: onRow('regenerate'),
    revoke: onRow('revoke'),
    rename: onRow('rename'),
    reload: list.reload,
  };
}
