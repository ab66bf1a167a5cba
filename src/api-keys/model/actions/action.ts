import type { CheckResult } from '../../../core/machine.js';
import type { KeyServiceLike } from '../../../core/service/accepted.js';
import type { KeyField, ServiceAuditEvent } from '../../../core/service/types.js';
import type { MessageName } from '../../../locales/en.js';
import type { Account } from '../account.js';
import type { CardNotice, ListChange } from '../listChange.js';
import type { SentRequest } from '../request.js';
import { findKey, type Row } from '../rows.js';
import type { Values } from '../values.js';

/** What the person has entered or chosen. */
export interface Input {
  /** The question has a name field exactly when this is set. */
  name?: string;
  /** Null is no expiry. */
  lifetimeDays?: number | null;
  graceHours?: number;
  /** One for each of the action's `fields` and `keptFields`. */
  values?: Values;
}

export interface Question {
  action: Action;
  input: Input;
}

/** The strings of an action's dialog. */
export interface ActionTexts {
  title: MessageName;
  text: MessageName;
  /** A second sentence under the text. */
  note?: MessageName;
  confirm: MessageName;
  pending: MessageName;
  slow: MessageName;
  /** The title of an outcome in which nothing was done. */
  notDone: MessageName;
}

/** How a new key relates to the one that it replaces. */
export interface Replacement {
  old: Row;
  graceHours: number;
  /** Whether it is for the kit to revoke the old key. If not, the service stops it. */
  needsRevoke: boolean;
  /** Whether the new key should expire, as the old one does. */
  shouldExpire: boolean;
  /** The fields in which the new key should equal the old one. */
  fields: KeyField[];
}

/** One thing that a person can confirm. Each has a file in this folder, and the driver runs them all alike. */
export interface Action {
  /** The method of the service that it calls. */
  method: 'create' | 'regenerate' | 'revoke' | 'rename';
  target?: Row;
  /** Whether its answer holds a new key. */
  issuesKey: boolean;
  /** It stops no key. So Confirm has no danger colour, its field may take the first focus, and no last use is given. */
  isHarmless?: boolean;
  events?: { done: ServiceAuditEvent['event']; failed: ServiceAuditEvent['event'] };

  texts(input: Input): ActionTexts;
  defaults: Input;
  /** The options of each select. With none, there is no select. */
  choices?: { lifetimeDays?: (number | null)[]; graceHours?: number[] };
  names?: KeyServiceLike['names'];
  /** The host's fields that the question asks for. */
  fields?: KeyField[];
  /** Those whose values come from `target`. The question only shows them. */
  keptFields?: KeyField[];
  /** Whether this input leaves nothing to send. */
  changesNothing?(input: Input): boolean;
  /** What Try Again starts from after a `refused`. Default: the same input. */
  afterRefusal?(input: Input): Input;

  /** The same action, for the service and the list as they are now. An open question follows them. */
  refresh?(service: KeyServiceLike, rows: Row[]): Action;

  beforeSend?(account: Account, input: Input): void;
  send(service: KeyServiceLike, input: Input, requestId: string): unknown;
  /** What the owner's list says of a request that had no clear answer, or that was refused. */
  findIn(rows: Row[], request: SentRequest, input: Input): CheckResult;
  /** What the list should show once it has worked. */
  change(request: SentRequest, input: Input): ListChange | undefined;
  /** What the card then says. */
  notice?: CardNotice;
  replacement?(input: Input): Replacement;
}

/** An action on one key of the list, with its button. */
export interface RowAction {
  part: 'rename' | 'trigger' | 'revoke';
  label: MessageName;
  isOffered(service: KeyServiceLike): boolean;
  /** It destroys a key, and gives none in its place. */
  isDestructive?: boolean;
  on(row: Row, service: KeyServiceLike, rows: Row[]): Action;
}

export const actionOn = (rowAction: RowAction, row: Row, service: KeyServiceLike, rows: Row[]): Action => ({
  ...rowAction.on(row, service, rows),
  refresh: (latest, latestRows) => actionOn(rowAction, findKey(latestRows, row) ?? row, latest, latestRows),
});

export const questionFor = (action: Action): Question => ({ action, input: action.defaults });

/** Whether the person has pressed the same button again. */
export const isSameAction = (a: Action, b: Action): boolean =>
  a.method === b.method && a.target?.id === b.target?.id;
