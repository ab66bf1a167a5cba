import { requireMethod } from '../../../core/service/call.js';
import type { KeyServiceLike } from '../../../core/service/accepted.js';
import { keyAdded } from '../listChange.js';
import { rowsMadeBy } from '../request.js';
import { findKey, hasExpiry, hasHintOrDate, isExpired, type Row } from '../rows.js';
import type { Action, ActionTexts } from './action.js';
import { findNewKey } from './create.js';

export const REGENERATE_EVENTS = {
  done: 'api_key_regenerated',
  failed: 'api_key_regeneration_failed',
} as const;

function textFor(old: Row, graceHours: number): ActionTexts['text'] {
  if (isExpired(old)) return 'expiredRegenerateText';
  if (old.isDisabled) return 'disabledRegenerateText';
  return graceHours ? 'graceText' : 'regenerateText';
}

export function regenerateTexts(old: Row, graceHours = 0): ActionTexts {
  return {
    title: 'regenerateTitle',
    text: textFor(old, graceHours),
    confirm: 'confirm',
    pending: 'pending',
    slow: 'slow',
    notDone: 'errorTitle',
  };
}

/** Regenerating in one call, where the service has it. */
export function regenerateKey(old: Row, { graceHours: graces = [], fields }: KeyServiceLike): Action {
  return {
    method: 'regenerate',
    target: old,
    issuesKey: true,
    events: REGENERATE_EVENTS,
    texts: ({ graceHours }) => regenerateTexts(old, graceHours),
    defaults: { graceHours: graces[0] ?? 0 },
    choices: { graceHours: graces.length > 1 && !isExpired(old) ? graces : undefined },
    send: (service, { graceHours = 0 }, requestId) =>
      requireMethod(service, 'regenerate').regenerate(old.info, { graceHours, requestId }),

    findIn(rows, request, { graceHours }) {
      if (!request.before) return 'unknown';
      if (rowsMadeBy(request, rows).length) return 'changed';
      if (!findKey(rows, old)) return request.wasRefused ? 'conflicting' : 'changed';
      // A key that kept its id, and has neither hint nor date, looks the same either way.
      if (!hasHintOrDate(old)) return 'unknown';
      // With a grace period the old key stays listed, so only a new row can show anything.
      return graceHours ? findNewKey(rows, request) : 'unchanged';
    },
    change: (request, { graceHours }) => keyAdded(request, graceHours ? undefined : old),
    replacement: ({ graceHours = 0 }) => ({
      old,
      graceHours,
      needsRevoke: false,
      fields: fields ?? [],
      shouldExpire: hasExpiry(old),
    }),
  };
}
