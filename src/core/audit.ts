import { quietly } from './hostCode.js';
import { maskKey } from './key.js';
import type { AuditEvent, AuditOptions, OutcomeCode } from './types.js';

/** The keys of one rotation, as far as it got. */
export interface Keys {
  oldKey?: string | null;
  newKey?: string | null;
}

/** The host's fields as plain JSON. One that JSON cannot hold is left out; a key in one is masked. */
function hostFields(audit: AuditOptions['audit'], keys: Keys): Record<string, unknown> {
  const scrub = (_name: string, value: unknown): unknown =>
    typeof value === 'string'
      ? [keys.newKey, keys.oldKey].reduce<string>(
          (text, key) => (key ? text.split(key).join(maskKey(key)) : text),
          value,
        )
      : value;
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
export function report(
  options: AuditOptions,
  event: AuditEvent['event'],
  keys: Keys,
  code?: OutcomeCode,
): void {
  const key = keys.newKey ?? keys.oldKey;
  void quietly(() =>
    options.onEvent?.({
      ...(typeof document === 'object' && { user_agent: navigator.userAgent }),
      ...hostFields(options.audit, keys),
      event,
      timestamp: new Date().toISOString(),
      reason: options.reason ?? 'manual',
      key_hint: key ? maskKey(key) : null,
      ...(code && { code }),
    }),
  );
}
