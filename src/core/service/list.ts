import { callWithTimeout, type OnError } from '../hostCode.js';
import type { Keys } from '../key.js';
import type { Outcome } from '../machine.js';
import type { Subject } from '../page/attempts.js';
import { problemIn } from '../problem.js';
import type { Problem, ProblemOptions } from '../types.js';
import { refusalIn } from './errors.js';
import { ledgerOf, noteRead } from './ledger.js';
import { toRows, type Row } from './rows.js';
import type { KeyService, ServiceAuditEvent } from './types.js';

export interface ServiceSubject extends Subject, ProblemOptions {
  service: KeyService;
  audit?: Record<string, unknown>;
  onEvent?: (event: ServiceAuditEvent) => unknown;
}

export interface List {
  rows: Row[];
  /** When the read began, on the ledger's count. */
  readAt: number;
}

/** What came of a call of the service: its `value`, a `refusal`, or neither, which is no clear answer. */
export interface Answer<T> {
  value?: T;
  refusal?: Outcome;
}

/** Calls the service through `guard`, which is `callSafely` or `callWithTimeout`. */
export async function ask<T>(
  guard: typeof callWithTimeout,
  during: Problem['during'],
  subject: ServiceSubject,
  call: () => Promise<T>,
  keys?: Keys,
): Promise<Answer<T>> {
  let refusal: Outcome | undefined;
  const onError: OnError = (error) => {
    refusal = refusalIn(error);
    if (!refusal) problemIn(during, subject, keys)(error);
  };
  const value = await guard(call, onError);
  return { value, refusal };
}

export async function readList(subject: ServiceSubject): Promise<Answer<List>> {
  const ledger = ledgerOf(subject.slot);
  const readAt = ++ledger.count;
  const answer = await ask(callWithTimeout, 'list', subject, async () => ({
    rows: toRows(await subject.service.list()),
    readAt,
  }));
  if (answer.value) noteRead(ledger, answer.value.rows, readAt);
  return answer;
}

/** The rows of `list`, less those that were revoked since it was read. */
export function currentRows(slot: string, list: List | undefined): Row[] {
  const { revokedAt } = ledgerOf(slot);
  return list?.rows.filter(({ id }) => (revokedAt.get(id) ?? 0) < list.readAt) ?? [];
}
