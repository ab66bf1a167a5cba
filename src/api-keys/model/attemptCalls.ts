import { wait } from '../../core/async.js';
import { audit } from '../../core/audit.js';
import { maskKey, maskKnown, type Keys } from '../../core/key.js';
import type { PageAttempt } from '../../core/page/pageAttempt.js';
import type { CallResult } from '../../core/service/call.js';
import { compareHint, hintForEvent, wholeKey } from '../../core/service/sameKey.js';
import type { ServiceAuditEvent } from '../../core/service/types.js';
import type { Outcome } from '../../core/state.js';
import { accountOf, type Account, type ServiceOptions } from './account.js';
import type { Row } from './rows.js';

/** A call waits for a fresh list for as long as the last read took, plus this. */
const FRESH_LIST_MS = 750;
const LONGEST_PUBLIC_ID = 20;

/** Calls the service for an attempt. It is blocked after a sign-out or a change of account. */
export class AttemptCalls {
  readonly attempt: PageAttempt<ServiceOptions>;
  readonly account: Account;
  /** The new key, to be masked in whatever is reported. */
  readonly keys: Keys = {};

  constructor(attempt: PageAttempt<ServiceOptions>) {
    this.attempt = attempt;
    this.account = accountOf(attempt.options.slot);
  }

  /** Undefined if the list cannot or may not be read. It may be anyone's. */
  async readList(): Promise<Row[] | undefined> {
    const answer: CallResult<Row[]> | false =
      this.attempt.mayCall && (await this.account.read(this.attempt.options));
    return answer && answer.type === 'value' ? answer.value : undefined;
  }

  async readListBriefly(extraMs: number = FRESH_LIST_MS): Promise<Row[] | undefined> {
    return (await Promise.race([this.readList(), wait(this.account.lastReadMs + extraMs)])) ?? undefined;
  }

  /** Some backends use the key as its own id. A shorter id that fits its hint is a public one, such as AWS's. */
  #isKey(id: string, hint: string | undefined): boolean {
    return (
      id === this.keys.newKey || (id.length > LONGEST_PUBLIC_ID && compareHint(hint, wholeKey(id)) === 'same')
    );
  }

  audit(
    event: ServiceAuditEvent['event'],
    key: Partial<Pick<Row, 'id' | 'name' | 'hint'>>,
    outcome?: Outcome,
  ): void {
    audit(this.attempt.options, this.keys, {
      event,
      key_hint: hintForEvent(key.hint),
      ...(key.id && { key_id: this.#isKey(key.id, key.hint) ? maskKey(key.id) : key.id }),
      ...(key.name &&
        this.attempt.options.service.names !== 'none' && { key_name: maskKnown(key.name, this.keys) }),
      ...(outcome && { code: outcome.code as ServiceAuditEvent['code'] }),
    });
  }
}
