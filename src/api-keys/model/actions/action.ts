import type { Found } from '../../../core/machine.js';
import type { IssuedKey, KeyField, KeyService, ServiceAuditEvent } from '../../../core/service/types.js';
import type { Problem } from '../../../core/types.js';
import type { MessageName } from '../../../locales/en.js';
import type { Account } from '../account.js';
import type { CardNotice, ListChange } from '../listChange.js';
import type { SentRequest } from '../request.js';
import { findKey, type Row } from '../rows.js';
import type { Values } from '../values.js';

/** What the person has entered or chosen. */
export interface Answers {
  /** The question has a name field exactly when this is set. */
  name?: string;
  /** Null is no expiry. */
  lifetimeDays?: number | null;
  graceHours?: number;
  /** One for each of the act's `fields` and `keptFields`. */
  values?: Values;
}

export interface Question {
  act: Act;
  answers: Answers;
}

/** The strings of an act's dialog. */
export interface ActWords {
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
export interface Act {
  /** The method of the service that it calls. */
  method: Problem['during'];
  target?: Row;
  /** Whether its answer holds a new key. */
  issuesKey: boolean;
  /** It stops no key. So Confirm has no danger colour, its field may take the first focus, and no last use is given. */
  isHarmless?: boolean;
  events?: { done: ServiceAuditEvent['event']; failed: ServiceAuditEvent['event'] };

  words(answers: Answers): ActWords;
  defaults: Answers;
  /** The options of each select. With none, there is no select. */
  choices?: { lifetimeDays?: (number | null)[]; graceHours?: number[] };
  names?: KeyService['names'];
  /** The host's fields that the question asks for. */
  fields?: KeyField[];
  /** Those whose values come from `target`. The question only shows them. */
  keptFields?: KeyField[];
  /** Whether these answers leave nothing to send. */
  changesNothing?(answers: Answers): boolean;
  /** What Try Again starts from after a `refused`. Default: the same answers. */
  afterRefusal?(answers: Answers): Answers;

  /** The same act, for the service and the list as they are now. An open question follows them. */
  refresh?(service: KeyService, rows: Row[]): Act;

  beforeSend?(account: Account, answers: Answers): void;
  send(service: KeyService, answers: Answers, requestId: string): Promise<IssuedKey | void>;
  /** What the owner's list says of a request that had no clear answer, or that was refused. */
  findIn(rows: Row[], request: SentRequest, answers: Answers): Found;
  /** What the list should show once it has worked. */
  change(request: SentRequest, answers: Answers): ListChange | undefined;
  /** What the card then says. */
  notice?: CardNotice;
  replacement?(answers: Answers): Replacement;
}

/** An act on one key of the list, with its button. */
export interface RowAct {
  part: 'rename' | 'trigger' | 'revoke';
  label: MessageName;
  isOffered(service: KeyService): boolean;
  /** It destroys a key, and gives none in its place. */
  isDestructive?: boolean;
  on(row: Row, service: KeyService, rows: Row[]): Act;
}

export const actOn = (rowAct: RowAct, row: Row, service: KeyService, rows: Row[]): Act => ({
  ...rowAct.on(row, service, rows),
  refresh: (latest, latestRows) => actOn(rowAct, findKey(latestRows, row) ?? row, latest, latestRows),
});

export const questionFor = (act: Act): Question => ({ act, answers: act.defaults });

/** Whether the person has pressed the same button again. */
export const isSameAct = (a: Act, b: Act): boolean => a.method === b.method && a.target?.id === b.target?.id;
