import type { Keys } from '../core/key.js';
import { shared } from '../core/shared.js';
import type { Reply } from './reply.js';

const REMEMBER_MS = 120_000;
const MAX_SLOTS = 5000;
/** For each slot, so that one person's requests cannot push out another's. */
const MAX_ANSWERS = 3;

export interface Answer {
  reply: Reply;
  /** `oldKey` is set if the request was sent on to the service. */
  keys: Keys;
}

interface Remembered extends Answer {
  requestId: string;
  until: number;
  timer: ReturnType<typeof setTimeout>;
}

// The process's, not a handler's: a framework may load one route twice.
const open = (): Map<string, Promise<Answer>> => shared('openRequests', () => new Map());
const answers = (): Map<string, Remembered[]> => shared('answers', () => new Map());
const nameOf = (slot: string, requestId: string): string => `${requestId} ${slot}`;

/** A slot's answers of the last two minutes, oldest first. A frozen process misses its timers. */
export const recentAnswers = (slot: string): Remembered[] =>
  answers()
    .get(slot)
    ?.filter(({ until }) => until > Date.now()) ?? [];

/** The answer to a request of this slot, whether it has come or is still on its way. */
export const recall = (slot: string, requestId: string): Promise<Answer> | Answer | undefined =>
  open().get(nameOf(slot, requestId)) ?? recentAnswers(slot).find((answer) => answer.requestId === requestId);

function forget(slot: string, count: number): void {
  const kept = answers().get(slot) ?? [];
  for (const { timer } of kept.splice(0, count)) clearTimeout(timer);
  if (!kept.length) answers().delete(slot);
}

function remember(slot: string, requestId: string, answer: Answer): void {
  const timer = setTimeout(forget, REMEMBER_MS, slot, 1);
  (timer as { unref?(): void }).unref?.();
  const kept = [
    ...(answers().get(slot) ?? []),
    { ...answer, requestId, until: Date.now() + REMEMBER_MS, timer },
  ];
  // Set anew, so that the map's first slot is the one that has been quiet longest.
  answers().delete(slot);
  answers().set(slot, kept);
  forget(slot, kept.length - MAX_ANSWERS);
  if (answers().size > MAX_SLOTS) forget(answers().keys().next().value!, MAX_ANSWERS);
}

/** Lets a resend join `work`, and remembers its answer if the service was asked. */
export async function track(slot: string, requestId: string, work: Promise<Answer>): Promise<Answer> {
  open().set(nameOf(slot, requestId), work);
  const answer = await work;
  open().delete(nameOf(slot, requestId));
  if (answer.keys.oldKey) remember(slot, requestId, answer);
  return answer;
}
