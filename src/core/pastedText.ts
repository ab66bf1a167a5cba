import { fitsHeader, usableKey } from './key.js';

export const MAX_PASTE_LENGTH = 4096;

type TextProblem = 'pasteEmpty' | 'pasteTooLong' | 'pasteMasked' | 'pasteNotAKey';

/** Why a pasted key was not taken: the name of a string, or the service's own `message`. */
export interface PasteFailure {
  problem:
    | TextProblem
    | 'pasteUnclear'
    | 'pasteRefused'
    | 'pasteUnchecked'
    | 'pasteNotSaved'
    | 'pasteUnknown'
    | 'serviceForbidden';
  message?: string;
}

export interface Reading {
  problem?: TextProblem;
  /** What the key may be, likeliest first. Each could be a key, so each may be sent for a check. */
  candidates: string[];
  /** The key, where the text leaves no doubt. */
  certain?: string;
}

/** The key within a whole curl command or JSON answer. */
const QUOTED_FIELD = /api[-_]key"?: *"?([^\s"']+)["']/i;
const PUNCTUATION = /^[\s"'`‘’“”„«»<{(]+|[\s"'`‘’“”„«»>});,\\]+$|\s#.*/g;
const EMPHASIS = /^(\*{1,2})([^*]+)\1$/;
const LEADING_WORD = /^(export|const|let|set|bearer|-H|--header)\s+/i;
/** `X-API-Key:`, `API_KEY=`, `name = ` or `name=sk_`. An `=` with nothing after it is base64 padding. */
const LABEL =
  /^(?:(?:[\w -]*(?:key|token)|authorization)(?: is)?["']?\s*:|[\w.-]*(?:key|token|secret)=(?=[^=])|[a-z_][\w.-]*(?:\s+=|=(?=[\s"']|[a-z]{2,4}_)))/i;
/** Any other `name=`: a label, or the start of the key. */
const MAYBE_LABEL = /^[a-z_][\w.-]*=(?=[^=])/i;
/** Markup, an address, or a variable with no value. */
const NO_KEY = /["<>{}]|:\/\/|@[\w-]+\.|_(KEY|TOKEN)=$/;
const MASK = /\*\*|[•●∙·]|\.{3}/;

const couldBeKey = (text: string): boolean =>
  !!usableKey(text) && fitsHeader(text) && !NO_KEY.test(text) && !MASK.test(text);
const withoutStop = (text: string): string => text.replace(/[.!?:]$/, '');

/** Peels off what comes along when a key is copied from a header, a file, a shell or a chat. */
function peel(text: string): string {
  // A fixed depth: peeling until nothing changes takes seconds on crafted text.
  for (let layer = 0; layer < 6; layer++) {
    text = text.replace(PUNCTUATION, '').replace(EMPHASIS, '$2').replace(LEADING_WORD, '').replace(LABEL, '');
  }
  return text;
}

function readWord(word: string, pasted: string): Reading {
  const bare = withoutStop(word);
  const inner = peel(bare);
  const value = inner.replace(MAYBE_LABEL, '');
  // Quotes say where the key ends, and a name with a digit in it is no label.
  const isPlain = word === bare && (value === word || /^[^=]*\d/.test(word));
  const isSure = (isPlain || pasted === `"${word}"`) && couldBeKey(word) && !/x{8}/i.test(word);
  // What looked like punctuation or a label may be part of the key, so the text as pasted comes last.
  const isMaybeOwnPrefix = /^(key|token):[^\s"']+$/.test(pasted);
  return {
    candidates: [inner, value, word, word.replace(MAYBE_LABEL, ''), pasted],
    certain: isSure && !isMaybeOwnPrefix ? word : undefined,
  };
}

/** A key in a sentence, or broken over lines. Both are guesses. */
function readWords(text: string): Reading {
  const words = text.split(/[\s>]+/).map((word) => peel(withoutStop(word)));
  const first = words.findIndex((word) => /^[a-z]{2,4}_|\d/.test(word) && word.length > 6);
  const rest = first < 0 ? [] : words.slice(first, first + 3);
  const joined = rest.map((_word, index) => rest.slice(0, index + 1).join(''));
  // A further line is part of the key only if it does not read as a word, or ends the text.
  const isPiece = (word: string, index: number): boolean =>
    !index ||
    /^[\w+/-]*\d[\w+/-]*=*$/.test(word) ||
    (first + index === words.length - 1 && /^[\w=-]+$/.test(word));
  const candidates = joined.filter((key, last) => key.length >= 16 && rest.slice(0, last + 1).every(isPiece));
  // A line of settings that is not labelled as a key is somebody's other secret.
  return { candidates: /=\s*[^=\s]/.test(rest[0] ?? '') ? [] : candidates };
}

/** What key, if any, a person meant by pasting `text`. */
export function readPaste(text: string): Reading {
  if (text.length > MAX_PASTE_LENGTH) return { problem: 'pasteTooLong', candidates: [] };
  const pasted = text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim();
  if (!pasted) return { problem: 'pasteEmpty', candidates: [] };
  const peeled = peel(QUOTED_FIELD.exec(pasted)?.[1] ?? pasted);
  const reading = /\s/.test(peeled) ? readWords(peeled) : readWord(peeled, pasted);
  const candidates = [...new Set(reading.candidates)].filter(couldBeKey);
  const isMasked = MASK.test(peeled.replace(/\s.*\.{3}$/, ''));
  if (candidates.length && !(isMasked && !/\s/.test(peeled))) return { ...reading, candidates };
  return { problem: isMasked ? 'pasteMasked' : 'pasteNotAKey', candidates: [] };
}
