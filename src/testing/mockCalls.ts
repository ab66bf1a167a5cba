import { wait } from '../core/async.js';
import { KeyServiceError } from '../core/service/errors.js';
import type { IssuedKey } from '../core/service/types.js';
import { checkFaults, serviceFaults, type ServiceFault } from './faults.js';

/** What a test can do to the calls of a simulated service. */
export interface MockControls {
  /** Queues faults, one per call of `create`, `regenerate`, `revoke` or `rename`. Null lets a call through. */
  failNext(...next: (ServiceFault | null)[]): void;
  /** Lets every hanging answer go. */
  release(): void;
  /** While false, every call is refused with `signed_out`. */
  signedIn: boolean;
  /** What `list` or `current` does. */
  listing: 'works' | 'fails' | 'hangs' | 'garbled';
  /** The name of each method called. */
  calls: string[];
}

interface MockCalls {
  controls: MockControls;
  /** The start of every call. */
  enter(method: string): Promise<void>;
  /** A call that changes something, with the next fault. */
  call<T extends IssuedKey | void>(method: string, change: () => T): Promise<T>;
  read<T>(method: string, look: () => T): Promise<T>;
}

/**
 * The faults of both simulated services. `getMock` gives the object that has `controls` spread into it.
 * The fault `resent` repeats `resentMethod`.
 */
export function createMockCalls(
  getMock: () => MockControls,
  delayMs: number,
  resentMethod: 'create' | 'regenerate',
): MockCalls {
  const queue: (ServiceFault | null)[] = [];
  const hanging: (() => void)[] = [];
  const hang = (): Promise<void> => new Promise((resolve) => hanging.push(resolve));
  let failsNextRead = false;

  async function enter(method: string): Promise<void> {
    getMock().calls.push(method);
    if (delayMs) await wait(delayMs);
    if (!getMock().signedIn) throw new KeyServiceError('signed_out');
  }

  async function call<T extends IssuedKey | void>(method: string, change: () => T): Promise<T> {
    await enter(method);
    const fault = queue.shift();
    switch (fault) {
      case 'signed_out':
        getMock().signedIn = false;
        throw new KeyServiceError(fault);
      case 'forbidden':
      case 'cancelled':
        throw new KeyServiceError(fault);
      case 'rate_limited':
        throw new KeyServiceError(fault, { retryAfter: 30 });
      case 'refused':
        throw new KeyServiceError(fault, { message: 'Your plan does not allow this.' });
      case 'refused_name':
        throw new KeyServiceError('refused', { message: 'That name is not allowed.', field: 'name' });
      case 'late':
        void wait(2000)
          .then(change)
          .catch(() => undefined);
        throw new Error('Gateway Timeout');
      case 'outage':
        failsNextRead = true;
        throw new Error('Service Unavailable');
      case 'drop_before':
        throw new TypeError('Failed to fetch');
    }
    if (fault === 'resent' && method === resentMethod) change();
    if (fault === 'ignored' && method === 'revoke') return undefined as T;
    const answer = change();
    if (fault === 'resend_refused') throw new KeyServiceError('refused');
    if (fault === 'drop_after') throw new TypeError('Failed to fetch');
    if (fault === 'slow') await wait(12_000);
    if (fault === 'hang') await hang();
    if (fault === 'empty_answer') return {} as T;
    return answer && fault === 'not_saved' ? { ...answer, saved: false } : answer;
  }

  async function read<T>(method: string, look: () => T): Promise<T> {
    await enter(method);
    const fails = failsNextRead || getMock().listing === 'fails';
    failsNextRead = false;
    if (fails) throw new Error('Service Unavailable');
    // Taken before it hangs, as a slow answer is old when it lands.
    const answer = look();
    if (getMock().listing === 'hangs') await hang();
    return getMock().listing === 'garbled' ? ('<!doctype html>' as never) : answer;
  }

  const controls: MockControls = {
    signedIn: true,
    listing: 'works',
    calls: [],
    failNext: (...next) => void queue.push(...checkFaults(serviceFaults, next)),
    release: () => hanging.splice(0).forEach((resolve) => resolve()),
  };
  return { controls, enter, call, read };
}

/** What `adopt` accepts. */
export function checkAdopted(apiKey: string): void {
  if (!/^sk_[a-z]+_\w{16,}$/.test(apiKey)) throw new KeyServiceError('refused');
}
