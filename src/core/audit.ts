import { callSafely } from './async.js';
import { maskKnown, type Keys } from './key.js';
import { problemReporter } from './problem.js';
import type { ServiceAuditEvent } from './service/types.js';
import type { AuditEvent, AuditOptions } from './types.js';

/** The host's fields as plain JSON. One that JSON cannot hold is left out; a key in one is masked. */
function hostFields(audit: AuditOptions['audit'], keys: Keys): Record<string, unknown> {
  const scrub = (_name: string, value: unknown): unknown =>
    typeof value === 'string' ? maskKnown(value, keys) : value;
  const fields: Record<string, unknown> = {};
  for (const name in audit) {
    try {
      fields[name] = JSON.parse(JSON.stringify(audit[name]), scrub);
    } catch {
      // Undefined, a function, a BigInt or a cycle.
    }
  }
  return fields;
}

/** Hands one event to the host without waiting for it. */
export function audit<Event extends AuditEvent | ServiceAuditEvent>(
  options: Omit<AuditOptions, 'onEvent'> & { onEvent?: (event: Event) => unknown },
  keys: Keys,
  fields: Pick<Event, 'event' | 'key_hint' | 'code'>,
): void {
  void callSafely(
    () =>
      options.onEvent?.({
        ...(typeof document === 'object' && { user_agent: navigator.userAgent }),
        ...hostFields(options.audit, keys),
        timestamp: new Date().toISOString(),
        reason: options.reason ?? 'manual',
        ...fields,
      } as Event),
    problemReporter('onEvent', options, keys),
  );
}
