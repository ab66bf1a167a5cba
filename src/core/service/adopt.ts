import { callWithTimeout } from '../async.js';
import type { SlotOptions } from '../page/page.js';
import { readPaste, type PasteFailure } from '../pastedText.js';
import { emit } from '../signals.js';
import type { KeyServiceLike } from './accepted.js';
import { callService, requireMethod, type CallResult } from './call.js';

type AdoptOptions = SlotOptions & { service: Pick<KeyServiceLike, 'adopt'> };

export const offerKey = (options: AdoptOptions, newKey: string): Promise<CallResult<void>> =>
  callService(options, { method: 'adopt', guard: callWithTimeout, keys: { newKey } }, () =>
    requireMethod(options.service, 'adopt').adopt(newKey),
  );

function failureIn(answer: CallResult<void>): PasteFailure | undefined {
  if (answer.type === 'value') return undefined;
  if (answer.type === 'unclear') return { problem: 'pasteUnknown' };
  const { code, message } = answer.refusal;
  if (code === 'forbidden') return { problem: 'serviceForbidden', message };
  return { problem: code === 'refused' ? 'pasteRefused' : 'pasteUnchecked', message };
}

/** Gives `adopt` each possible key in `text`, until it accepts one or the form has unmounted. */
export async function adoptPastedKey(
  options: AdoptOptions,
  text: string,
  isWanted: () => boolean,
  onAdopted?: (apiKey: string) => void,
): Promise<PasteFailure | undefined> {
  const { problem, candidates } = readPaste(text);
  if (problem) return { problem };
  let failure: PasteFailure | undefined;
  for (const newKey of candidates) {
    failure = failureIn(await offerKey(options, newKey));
    if (!failure && isWanted()) onAdopted?.(newKey);
    if (failure?.problem !== 'pasteRefused' || !isWanted()) break;
  }
  // Even a refusal may mean that the service has a key by now.
  emit(options.slot);
  return failure;
}
