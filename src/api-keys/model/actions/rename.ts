import { requireMethod } from '../../../core/service/call.js';
import type { KeyServiceLike } from '../../../core/service/accepted.js';
import { READ_LAG_MS } from '../../../core/service/keepFresh.js';
import type { ListChange } from '../listChange.js';
import type { SentRequest } from '../request.js';
import { findKey, hasHintOrDate, identityOf, type Row } from '../rows.js';
import type { Action } from './action.js';

/** The key under any name, such as one that the backend has rewritten. */
const findRenamed = (rows: Row[], key: Row): Row | undefined =>
  hasHintOrDate(key) ? findKey(rows, key) : rows.find(({ id }) => id === key.id);

/** What the list called the key as the request was sent. After an earlier rename, a late list differs from the screen. */
const nameBefore = (key: Row, { before = [] }: SentRequest): string | undefined =>
  (findRenamed(before, key) ?? key).name;

function keyRenamed(key: Row, name: string | undefined, request: SentRequest): ListChange {
  const oldNames = [key.name, nameBefore(key, request)];
  return {
    subject: `name of ${key.id}`,
    isIn(rows) {
      const listed = findRenamed(rows, key);
      // A name that is neither old nor asked for is the backend's rewriting of ours.
      if (!listed || !oldNames.includes(listed.name)) return true;
      // The key was renamed back, and the list may still be from before either rename.
      return listed.name === name && Date.now() >= request.sentAt + READ_LAG_MS;
    },
    applyTo: (rows, isOverdue) =>
      rows.map((row) =>
        row.id === key.id && !isOverdue ? { ...row, name, identity: identityOf(row) } : row,
      ),
    notice: { text: 'renamedNotListed', tone: 'warning', row: key },
    problem: 'Ten seconds after rename() succeeded, list() still has the old name.',
  };
}

/** It changes no secret, so it has no audit events. */
export function renameKey(key: Row, { names }: KeyServiceLike): Action {
  return {
    method: 'rename',
    target: key,
    issuesKey: false,
    isHarmless: true,
    texts: () => ({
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
    beforeSend: (account, { name }) => account.noteRenaming(key, name || undefined),
    send: (service, { name = '' }) => requireMethod(service, 'rename').rename(key.info, name),
    findIn(rows, request, { name }) {
      const listed = findRenamed(rows, key);
      const asked = name || undefined;
      if (!listed) return 'unknown';
      if (listed.name === asked) return nameBefore(key, request) === asked ? 'unknown' : 'done';
      return listed.name === key.name ? 'unchanged' : 'unknown';
    },
    change: (request, { name }) => keyRenamed(key, name || undefined, request),
    // The card draws this only if a search then hides the row.
    notice: { text: 'renamedOut', tone: 'success', row: key },
  };
}
