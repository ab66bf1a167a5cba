import { requireMethod } from '../call.js';
import type { ListChange } from '../listChange.js';
import type { SentRequest } from '../request.js';
import { findKey, type Row } from '../rows.js';
import type { KeyService } from '../types.js';
import type { Act } from './act.js';

/** The key under whatever name it has now. A key with no hint or date is otherwise known by its name. */
const findRenamed = (rows: Row[], key: Row): Row | undefined =>
  rows.find((row) => row.id === key.id && findKey([{ ...row, name: key.name }], key));

function keyRenamed(key: Row, name: string | undefined, { before = [] }: SentRequest): ListChange {
  // After two renames in a row, a late list may still have the first name.
  const earlierNames = [key.name, (findRenamed(before, key) ?? key).name];
  return {
    // Any third name counts, since a backend may rewrite the one that it is given.
    isIn(rows) {
      const listed = findRenamed(rows, key);
      return !listed || listed.name === name || !earlierNames.includes(listed.name);
    },
    applyTo: (rows, isOverdue) =>
      rows.map((row) => (row.id === key.id && !isOverdue ? { ...row, name } : row)),
    notice: { text: 'renamedNotListed', tone: 'warning', row: key },
    problem: 'Ten seconds after rename() succeeded, list() still has the old name.',
  };
}

/** It changes no secret, so it has no audit events. */
export function renameKey(key: Row, { names }: KeyService): Act {
  return {
    method: 'rename',
    target: key,
    issuesKey: false,
    isHarmless: true,
    words: () => ({
      title: 'renameTitle',
      text: 'renameText',
      confirm: 'renameConfirm',
      pending: 'renaming',
      slow: 'revokeSlow',
      notDone: 'notRenamedTitle',
    }),
    names,
    defaults: { name: key.name ?? '' },
    changesNothing: ({ name }) => name === (key.name ?? ''),
    send: (service, { name = '' }) => requireMethod(service, 'rename').rename(key.info, name),
    findIn(rows, _request, { name }) {
      const listed = findRenamed(rows, key);
      if (listed && (listed.name ?? '') === name) return 'done';
      return listed && listed.name === key.name ? 'unchanged' : 'unknown';
    },
    change: (request, { name }) => keyRenamed(key, name || undefined, request),
  };
}
