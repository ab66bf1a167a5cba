import { callWithTimeout } from '../../core/async.js';
import { callService, requireMethod } from '../../core/service/call.js';
import { REVOKE_EVENTS } from '../../core/service/revoke.js';
import type { Findings } from '../../core/state.js';
import { READ_LAG_MS } from '../../core/service/keepFresh.js';
import type { Replacement } from './actions/action.js';
import type { AttemptCalls } from './attemptCalls.js';
import { hasKeptId, oldKeyFindings, type Revoke } from './findings.js';
import { keyRemoved } from './listChange.js';
import { isIssuedKey, ownerOf, type SentRequest } from './request.js';
import { findKey, type Row } from './rows.js';

/** The key that a new one replaces: revoking it where that is the kit's job, and what is known of it. */
export class OldKeyTracker {
  readonly #calls: AttemptCalls;
  readonly #facts: Replacement & { request: SentRequest };
  #revoke: Revoke;
  #answeredAt = Date.now();
  #findings: Findings = { oldKeyStatus: 'checking' };
  /** Whether the audit trail is yet to hear how the last revoke ended. */
  #isAuditDue = false;
  #wasNotRevokedAtFirst = false;

  constructor(calls: AttemptCalls, request: SentRequest, replacement: Replacement) {
    this.#calls = calls;
    this.#facts = { ...replacement, request };
    this.#revoke = { status: replacement.needsRevoke ? 'running' : 'none' };
  }

  /** Whether no later list is likely to change what is known. */
  get isSettled(): boolean {
    const { oldKeyStatus } = this.#findings;
    return oldKeyStatus === 'stopped' || oldKeyStatus === 'expiring' || this.#revoke.status === 'notSent';
  }

  get isRevokeUnsent(): boolean {
    return this.#revoke.status === 'notSent';
  }

  /** With no id for the new key, only the list can show that the old id is still the old key's. */
  get canRevoke(): boolean {
    const { needsRevoke, request } = this.#facts;
    return !hasKeptId(this.#facts) && (needsRevoke || !!request.issued?.id);
  }

  /** What follows the arrival of the new key. */
  async start(isSaved: boolean): Promise<void> {
    if (hasKeptId(this.#facts)) this.#publish();
    else if (!this.#facts.needsRevoke) return;
    else if (isSaved) await this.revoke();
    else this.#setRevoke({ status: 'notSent' });
  }

  /** Revokes it once a fresh list shows that the cookie is still the owner's. */
  async revoke(): Promise<void> {
    const { old, request } = this.#facts;
    const calls = this.#calls;
    this.#setRevoke({ status: 'running' });
    const rows = await calls.readList();
    if (!rows || !calls.attempt.mayCall || !this.#isSafeToRevoke(rows)) {
      this.#setRevoke({ status: 'notSent' });
      return this.#publish(rows && ownerOf(request, rows) === 'here' ? rows : undefined);
    }

    const { options } = calls.attempt;
    const answer = await callService(
      options,
      { method: 'revoke', guard: callWithTimeout, keys: calls.keys },
      () => requireMethod(options.service, 'revoke').revoke(old.info),
    );
    this.#isAuditDue = true;
    if (answer.type === 'value') calls.account.awaitChange(request, keyRemoved(old));
    if (answer.type === 'value') this.#setRevoke({ status: 'done' });
    else if (answer.type === 'unclear')
      this.#setRevoke({ status: 'unclear', mayBeCutOff: this.#mayBeCutOff(rows) });
    else
      this.#setRevoke(
        answer.refusal.code === 'cancelled'
          ? { status: 'notSent' }
          : { status: 'refused', refusal: answer.refusal },
      );
  }

  /** Call it as a read begins. What it returns takes the owner's rows, or undefined. */
  startRead(): (rows: Row[] | undefined) => void {
    const [revoke, startedAt] = [this.#revoke, Date.now()];
    return (rows) => {
      // A read that began before the revoke's answer says nothing of it.
      if (revoke !== this.#revoke || revoke.status === 'running') return;
      // A read that fails takes nothing away from one that worked.
      if (rows || this.#findings.oldKeyStatus === 'checking') this.#publish(rows, startedAt);
    };
  }

  /** The reads have ended. */
  finish(): void {
    if (this.#revoke.status === 'running') return;
    if (this.#findings.oldKeyStatus === 'checking') this.#publish(undefined, Date.now());
  }

  #isSafeToRevoke(rows: Row[]): boolean {
    const { request } = this.#facts;
    const hasOwnId = !!request.issued?.id || rows.some((row) => isIssuedKey(request, row));
    return ownerOf(request, rows) === 'here' && hasOwnId && !hasKeptId(this.#facts, rows);
  }

  /** Whether the new key may have pushed the old one off a list of the newest keys. `rows` is from before the revoke. */
  #mayBeCutOff(rows: Row[]): boolean {
    const { old, request } = this.#facts;
    if (!findKey(rows, old)) return true;
    const isAtEnd = rows.length > 1 && [rows[0], rows.at(-1)].some((row) => row?.id === old.id);
    return isAtEnd && !rows.some((row) => isIssuedKey(request, row));
  }

  #setRevoke(revoke: Revoke): void {
    this.#revoke = revoke;
    this.#answeredAt = Date.now();
    this.#findings = { oldKeyStatus: 'checking' };
  }

  #publish(rows?: Row[], readAt = this.#answeredAt): void {
    const isOverdue = readAt >= this.#answeredAt + READ_LAG_MS;
    const found = oldKeyFindings({ ...this.#facts, revoke: this.#revoke, isOverdue }, rows);
    const wasKnown = this.#findings.oldKeyStatus === found.oldKeyStatus;
    const { isDisabled } = (rows && findKey(rows, this.#facts.old)) ?? this.#facts.old;
    this.#findings = { until: undefined, oldKeyReason: undefined, isOldKeyDisabled: isDisabled, ...found };
    this.#calls.attempt.dispatch({ type: 'found', findings: this.#findings });
    this.#audit();
    if (!wasKnown) this.#tellCard();
  }

  /** A revoke that works at once is part of the regeneration, and has no event of its own. */
  #audit(): void {
    const [revoke, { oldKeyStatus }] = [this.#revoke, this.#findings];
    const isRevoked = revoke.status === 'done' || (revoke.status === 'unclear' && oldKeyStatus === 'stopped');
    if (isRevoked && this.#wasNotRevokedAtFirst) this.#calls.audit(REVOKE_EVENTS.done, this.#facts.old);
    else if (this.#isAuditDue && !isRevoked && revoke.status !== 'notSent') {
      const unclear = { code: oldKeyStatus === 'active' ? 'failed' : 'unknown' } as const;
      this.#calls.audit(
        REVOKE_EVENTS.failed,
        this.#facts.old,
        revoke.status === 'refused' ? revoke.refusal : unclear,
      );
    }
    this.#isAuditDue = false;
    this.#wasNotRevokedAtFirst = !isRevoked;
  }

  /** After Done there is no dialog to say that the old key is still there. */
  #tellCard(): void {
    const { old, request, needsRevoke } = this.#facts;
    if (!needsRevoke || this.#calls.attempt.state.name !== 'ended' || this.#revoke.status === 'done') return;
    const notice = { text: 'oldNotRevoked', tone: 'warning', row: old } as const;
    this.#calls.account.setNotice(request, this.#findings.oldKeyStatus === 'stopped' ? undefined : notice);
  }
}
