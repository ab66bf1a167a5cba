import { fitsHeader, usableKey } from './key.js';
import { keyWorks } from './rotate.js';
import { readKey, saveOver } from './slot.js';
import type { RotateKeyOptions } from './types.js';

export const MAX_PASTE_LENGTH = 4096;

export type PasteProblem =
  'pasteEmpty' | 'pasteTooLong' | 'pasteNotAKey' | 'pasteRefused' | 'pasteUnchecked' | 'pasteNotSaved';

export type PasteResult = { apiKey: string; problem?: undefined } | { problem: PasteProblem };

/** The key within a whole curl command or JSON answer. */
const QUOTED_FIELD = /api[-_]key"?: *"?([^\s"']+)["']/i;
const PUNCTUATION = /^[\s"'`‘’“”„«»<{(*]+|[\s"'`‘’“”„«»>})*;,\\]+$|\s#.*/g;
const LEADING_WORD = /^(export|const|let|set|bearer|-H|--header)\s+/i;
/** `X-API-Key:`, `NAME=` or `"api_key":`. An `=` with nothing after it is base64 padding. */
const LABEL = /^(?:(?:[\w -]*(?:key|token)|authorization)["']?\s*:|[a-z_][\w.-]*\s*=(?=\s*[^\s=]))/i;
/** Markup, an address, or a variable with no value. A client with no check would save these. */
const NO_KEY = /["<>{}]|:\/\/|_(KEY|TOKEN)=$/;

/** Peels off what comes along when a key is copied from a header, a file, a shell or a chat. */
export function cleanPastedKey(text: string): PasteResult {
  if (text.length > MAX_PASTE_LENGTH) return { problem: 'pasteTooLong' };
  let key = text.normalize('NFKC').replace(/\p{Cf}/gu, '');
  if (!key.trim()) return { problem: 'pasteEmpty' };
  key = QUOTED_FIELD.exec(key)?.[1] ?? key;
  // A fixed depth: peeling until nothing changes takes seconds on crafted text.
  for (let layer = 0; layer < 6; layer++) {
    key = key.replace(PUNCTUATION, '').replace(LEADING_WORD, '').replace(LABEL, '');
  }
  return usableKey(key) && fitsHeader(key) && !NO_KEY.test(key)
    ? { apiKey: key }
    : { problem: 'pasteNotAKey' };
}

/** Cleans, verifies, and only then saves, unless the person has left meanwhile. */
export async function acceptPastedKey(
  { client, storage }: RotateKeyOptions,
  text: string,
  isWanted: () => boolean,
): Promise<PasteResult> {
  const pasted = cleanPastedKey(text);
  if (pasted.problem) return pasted;
  const before = await readKey(storage);
  // With no check call there is nothing to ask, and refusing would leave no way back in.
  const works = !client.verify || (await keyWorks(client, pasted.apiKey));
  if (!works) return { problem: works === false ? 'pasteRefused' : 'pasteUnchecked' };
  const saved = isWanted() && (await saveOver(storage, before ?? null, pasted.apiKey));
  return saved ? pasted : { problem: 'pasteNotSaved' };
}
