import { shared } from '../shared.js';
import { hasChanged, type Row } from './rows.js';

/** A request that may have made a key, and what the list held before it. */
export interface Expectation {
  known: Set<string>;
  name?: string;
  /** The key that was to be regenerated, which may keep its id. */
  target?: Row;
  /** When the request ended, on the ledger's count. Until then its key may still arrive. */
  endedAt?: number;
  /** The first read after this time is the last that can show its key. */
  until?: number;
}

/** What this page knows of one account's keys, and the list does not say. It holds no key. */
export interface Ledger {
  /** Orders reads and acts. */
  count: number;
  expectations: Set<Expectation>;
  unseen: Set<string>;
  /** When each key was revoked here. A read that began earlier must not bring it back. */
  revokedAt: Map<string, number>;
}

export function ledgerOf(slot: string): Ledger {
  const ledgers = shared('ledgers', () => new Map<string, Ledger>());
  if (!ledgers.has(slot)) {
    ledgers.set(slot, { count: 0, expectations: new Set(), unseen: new Set(), revokedAt: new Map() });
  }
  return ledgers.get(slot)!;
}

/** The keys that the request may have made. A backend may not give names back, so none matches any. */
export const madeBy = ({ known, name, target }: Expectation, rows: Row[]): Row[] =>
  rows.filter((row) =>
    row.id === target?.id ? hasChanged(target, row) : !known.has(row.id) && (!row.name || row.name === name),
  );

/** Marks the unseen keys in a read that began at `readAt`. */
export function noteRead(ledger: Ledger, rows: Row[], readAt: number): void {
  for (const expectation of ledger.expectations) {
    if (!expectation.endedAt || readAt < expectation.endedAt) continue;
    for (const { id } of madeBy(expectation, rows)) ledger.unseen.add(id);
    if (Date.now() >= expectation.until!) ledger.expectations.delete(expectation);
  }
}

export function noteShown(ledger: Ledger, id: string): void {
  ledger.unseen.delete(id);
  for (const expectation of ledger.expectations) {
    expectation.known.add(id);
    if (expectation.target?.id === id) expectation.target = undefined;
  }
}
