import type { RowAct } from './act.js';
import { regenerateKey } from './regenerate.js';
import { replaceKey } from './replace.js';
import { revokeKey } from './revoke.js';

/** The buttons of a row, in order, each under the name that the render function has for it. */
export const ROW_ACTS = {
  regenerate: {
    part: 'trigger',
    label: 'regenerateKey',
    isOffered: ({ regenerate, create, revoke }) => !!(regenerate ?? (create && revoke)),
    on: (row, service) => (service.regenerate ? regenerateKey : replaceKey)(row, service),
  },
  revoke: { part: 'revoke', label: 'revokeKey', isOffered: ({ revoke }) => !!revoke, on: revokeKey },
} satisfies Record<string, RowAct>;
