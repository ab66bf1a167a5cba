/**
 * The note beside a key, by which several processes take turns. A process claims the slot before it sends
 * anything, and renews its lease while it works.
 *
 *     free ──claim──→ held ──the lease runs out──→ inDoubt ──two minutes──→ abandoned
 *      ↑               │                              │                        │
 *      ├───────────────┴─── its holder ends it ───────┘                        │
 *      └───────────────────── the next to come finds out what happened ────────┘
 *
 * Every write is a compare-and-set in the store. This file only decides; claim.ts reads and writes.
 * docs/internals/formats.md has the format.
 */
import { fingerprint } from '../../core/key.js';
import type { OutcomeCode, RotationReason } from '../../core/types.js';

export const LEASE_MS = 20_000;
/** How long a process goes on trying a write. So its claim is in doubt for that long after the lease has run out. */
export const KEEP_TRYING_MS = 120_000;
/** How long a request's answer can be given again. */
export const REMEMBER_MS = 120_000;
const MAX_ENDINGS = 3;

type ClaimState =
  | 'free'
  | 'held' // A process is at work.
  | 'inDoubt' // It may be dead, or alive and cut off from the store. It may still save.
  | 'abandoned'; // It is taken for dead. If it lives after all, it corrects the note later.

/** The note names a key by this alone. Its fields keep the names of format 1. */
type Fingerprint = string;

export interface Claim {
  /** When the lease runs out. */
  until: number;
  /** The key that is being replaced. An `adopt` has none. */
  oldKey?: Fingerprint;
  /** Only a request to the handler has one, so no other claim can be recovered. */
  requestId?: string;
  reason?: RotationReason;
}

/** How a request that was sent has ended: with a new key, saved or not, or with an outcome. */
export interface Ending {
  at: number;
  oldKey: Fingerprint;
  requestId?: string;
  newKey?: Fingerprint;
  code?: OutcomeCode;
  retryAfter?: number;
  /** With a refusal: no check could confirm that the old key still works. */
  isUnconfirmed?: boolean;
}

export interface Note {
  v: 1;
  /** Random for each claim, and kept after it ends, so that no two notes are alike. */
  turn: string;
  claim?: Claim;
  endings: Ending[];
}

/** Throws on text that it does not know: a newer release may be at work on the slot. */
export function parseNote(text: string | null | undefined): Note {
  if (!text) return { v: 1, turn: '', endings: [] };
  const note = JSON.parse(text) as Note | null;
  if (note?.v !== 1 || !Array.isArray(note.endings)) throw new Error('The note is not in format 1.');
  return note;
}

export function claimState({ claim }: Note, now: number = Date.now()): ClaimState {
  if (!claim) return 'free';
  if (now < claim.until) return 'held';
  return now < claim.until + KEEP_TRYING_MS ? 'inDoubt' : 'abandoned';
}

export const recentEndings = (endings: Ending[]): Ending[] =>
  endings.filter(({ at }) => Date.now() < at + REMEMBER_MS).slice(-MAX_ENDINGS);

export const withoutClaim = ({ v, turn, endings }: Note, ending?: Ending): Note => ({
  v,
  turn,
  endings: recentEndings(ending ? [...endings, ending] : endings),
});

/** Whether `storedKey` is dead, and some process is still trying to save the key that replaced it. */
export const isBeingReplaced = (endings: Ending[], storedKey: string): boolean =>
  recentEndings(endings).some(({ oldKey, newKey }) => newKey && oldKey === fingerprint(storedKey));
