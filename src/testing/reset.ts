import { accounts } from '../api-keys/model/account.js';
import { lockedHere } from '../core/lock.js';
import { page } from '../core/page/page.js';
import { forgetShared, shared } from '../core/shared.js';
import { emit, topics } from '../core/signals.js';

/** What a server process remembers of its requests and its writes. */
const SERVER_STATE = ['endings', 'openRequests.2', 'openWork', 'unfinishedWrites'];

/** Options through which a save or an answer that is still on its way reaches nothing. */
const DISCONNECTED = {
  slot: 'keyturn:forgotten',
  storage: { id: 'keyturn:forgotten', load: () => null, save() {} },
  onEvent() {},
  onProblem() {},
  onRegenerated() {},
};

/**
 * For a host's tests: forgets every attempt, lock and record in this JavaScript realm. An answer to an earlier
 * request then changes nothing. It does not touch your storage, and mounted components go on working.
 */
export async function resetKeyturn(): Promise<void> {
  const locks = [...lockedHere().values()];
  // A sign-out of every slot and account, which no storage and no other tab hears of.
  for (const topic of topics()) {
    emit(topic, 'cleared');
    emit(topic, 'reset');
  }
  for (const name of ['locks', ...SERVER_STATE]) forgetShared(name);
  for (const attempt of [...page().attempts]) {
    attempt.remove();
    attempt.options = { ...attempt.options, ...DISCONNECTED };
  }
  page().staleOpenProps.clear();
  for (const [slot, account] of accounts()) if (!account.hasCards) accounts().delete(slot);
  // `useStateKeyStorage` keeps the id of each hook that has unmounted.
  const hooks = shared('stateHooks', () => new Map<string, Set<unknown>>());
  for (const [id, mounted] of hooks) if (!mounted.size) hooks.delete(id);
  await Promise.all(locks.map((lock) => lock.unlock?.()));
}
