import type { Cipher } from './cipher.js';
import type { Table } from './table.js';

const BATCH = 200;
const IDS_IN_MESSAGE = 20;

function unreadableError(moved: number, ids: string[]): Error {
  const named = ids.slice(0, IDS_IN_MESSAGE).map((id) => JSON.stringify(id));
  if (ids.length > named.length) named.push('and more in error.ids');
  const message =
    `${moved} keys were moved, but ${ids.length} could not be decrypted with any secret: ${named.join(', ')}. ` +
    'Keep your old secrets, and check that this process has the same list as production.';
  return Object.assign(new Error(message), { ids });
}

/** Moves every row that it can read to the first secret, and then rejects if there was one that it could not. */
export async function reencrypt({ name, query }: Table, cipher: Cipher): Promise<number> {
  const unreadable: string[] = [];
  let [moved, after] = [0, ''];
  const nextRows = (): Promise<{ id: string; ciphertext: string }[]> =>
    query(
      `SELECT id, ciphertext FROM ${name} WHERE id > $1 AND ciphertext IS NOT NULL ORDER BY id LIMIT ${BATCH}`,
      after,
    );
  for (let rows = await nextRows(); rows.length; rows = await nextRows()) {
    for (const { id, ciphertext } of rows) {
      after = id;
      const opened = await cipher.decrypt(id, ciphertext).catch(() => void unreadable.push(id));
      if (!opened || opened.isCurrent) continue;
      // A key that was rotated meanwhile is left as it is.
      const update = `UPDATE ${name} SET ciphertext = $2 WHERE id = $1 AND ciphertext = $3 RETURNING id`;
      moved += (await query(update, id, await cipher.encrypt(id, opened.key), ciphertext)).length;
    }
  }
  if (unreadable.length) throw unreadableError(moved, unreadable);
  return moved;
}
