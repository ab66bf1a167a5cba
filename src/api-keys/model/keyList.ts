import { ReadOrder, stopAll } from '../../core/async.js';
import type { CallResult } from '../../core/service/call.js';
import { keepFresh } from '../../core/service/keepFresh.js';
import type { KeyListStatus } from '../../core/service/types.js';
import type { Outcome } from '../../core/state.js';
import { accountOf, type Account, type ServiceOptions } from './account.js';
import type { CardNotice, ListHistory } from './listChange.js';
import type { Row } from './rows.js';

export interface KeyListSnapshot extends ListHistory {
  status: KeyListStatus;
  /** The rows to draw, with the changes that the list does not show yet. */
  rows: Row[];
  /** The rows as the service gave them. */
  listed: Row[];
  unseen: Row[];
  notices: CardNotice[];
  /** The service's refusal of the last read. */
  refusal?: Outcome;
  isFetching: boolean;
}

export interface KeyListResult extends KeyListSnapshot {
  reload: () => void;
}

export const LOADING_LIST: KeyListSnapshot = {
  status: 'loading',
  rows: [],
  listed: [],
  unseen: [],
  notices: [],
  replacedIds: [],
  earlierRevokes: [],
  isFetching: false,
};

function toSnapshot(account: Account, answer: CallResult<Row[]> | undefined): KeyListSnapshot {
  if (!answer) return LOADING_LIST;
  if (answer.type !== 'value') {
    const refusal = answer.type === 'refusal' ? answer.refusal : undefined;
    // A failed read shows no rows. It still shows the notice of a revoke, which may be why it failed.
    const notices = account.noticesFor(account.lastRows ?? []).filter(({ text }) => text === 'revoked');
    return {
      ...LOADING_LIST,
      status: refusal?.code === 'signed_out' ? 'signed_out' : 'error',
      refusal,
      notices,
    };
  }
  const rows = account.withChanges(answer.value);
  return {
    status: rows.length ? 'ready' : 'empty',
    rows,
    listed: answer.value,
    unseen: rows.filter((row) => account.unseen.has(row)),
    notices: account.noticesFor(answer.value),
    isFetching: false,
    ...account.historyOf(answer.value),
  };
}

/** One card's list as an external store. It draws only reads that began while the card was mounted. */
export class KeyList {
  #options: ServiceOptions;
  #snapshot = LOADING_LIST;

  constructor(options: ServiceOptions) {
    this.#options = options;
  }

  setOptions(options: ServiceOptions): void {
    this.#options = options;
  }

  readonly getSnapshot = (): KeyListSnapshot => this.#snapshot;

  readonly reload = (): void => {
    if (!this.#options.isAccountLoading) void accountOf(this.#options.slot).read(this.#options);
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    if (this.#options.isAccountLoading) return () => undefined;
    const account = accountOf(this.#options.slot);
    const reads = new ReadOrder();
    let answer: CallResult<Row[]> | undefined;
    const publish = (snapshot = toSnapshot(account, answer)): void => {
      this.#snapshot = { ...snapshot, isFetching: reads.isPending };
      listener();
    };
    return stopAll(
      account.addCard(this, publish),
      account.observeReads(() => {
        const isLatest = reads.start();
        publish(this.#snapshot);
        return (next) => {
          if (!isLatest()) return;
          answer = next;
          publish();
        };
      }),
      keepFresh(this.#options.slot, this.reload),
      () => (this.#snapshot = LOADING_LIST),
    );
  };
}
