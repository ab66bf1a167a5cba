import type { KeyServiceLike } from '../../../core/service/accepted.js';
import type { RowAction } from './action.js';
import { regenerateKey } from './regenerate.js';
import { renameKey } from './rename.js';
import { replaceKey } from './replace.js';
import { revokeKey } from './revoke.js';

/** The buttons of a row, in order, each under the name that the render function has for it. */
export const ROW_ACTIONS = {
  rename: {
    part: 'rename',
    label: 'renameKey',
    isOffered: ({ rename, names }) => !!rename && names !== 'none',
    on: renameKey,
  },
  regenerate: {
    part: 'trigger',
    label: 'regenerateKey',
    isOffered: ({ regenerate, create, revoke }) => !!(regenerate ?? (create && revoke)),
    on: (row, service, rows) =>
      service.regenerate ? regenerateKey(row, service) : replaceKey(row, service, rows),
  },
  revoke: {
    part: 'revoke',
    label: 'revokeKey',
    isOffered: ({ revoke }) => !!revoke,
    isDestructive: true,
    on: revokeKey,
  },
} satisfies Record<string, RowAction>;

export const offeredBy = (service: KeyServiceLike): RowAction[] =>
  Object.values(ROW_ACTIONS).filter((action) => action.isOffered(service));
