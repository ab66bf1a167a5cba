import { requireMethod } from '../../../core/service/call.js';
import { REVOKE_EVENTS } from '../../../core/service/revoke.js';
import { isRevokedIn, keyRemoved } from '../listChange.js';
import { isExpired, type Row } from '../rows.js';
import type { Action, ActionTexts } from './action.js';

function textFor(key: Row): ActionTexts['text'] {
  if (isExpired(key)) return 'expiredRevokeText';
  return key.isDisabled ? 'disabledRevokeText' : 'regenerateText';
}

export function revokeKey(key: Row): Action {
  return {
    method: 'revoke',
    target: key,
    issuesKey: false,
    events: REVOKE_EVENTS,
    texts: () => ({
      title: 'revokeTitle',
      text: textFor(key),
      confirm: 'revokeConfirm',
      pending: 'revoking',
      slow: 'revokeSlow',
      notDone: 'notRevokedTitle',
    }),
    defaults: {},
    send: (service) => requireMethod(service, 'revoke').revoke(key.info),
    findIn(rows, { wasRefused }) {
      if (!isRevokedIn(rows, key)) return 'unchanged';
      return wasRefused ? 'conflicting' : 'done';
    },
    change: () => keyRemoved(key),
    notice: { text: 'revoked', tone: 'success', row: key },
  };
}
