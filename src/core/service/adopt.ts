import { callWithTimeout } from '../hostCode.js';
import { readPaste, type PasteFailure } from '../pastedText.js';
import { emit } from '../signals.js';
import { ask, type Answer, type ServiceSubject } from './list.js';

export function offerKey(subject: ServiceSubject, newKey: string): Promise<Answer<true>> {
  const adopt = async (): Promise<true> => subject.service.adopt!(newKey).then(() => true);
  return ask(callWithTimeout, 'adopt', subject, adopt, { newKey });
}

/** Offers each reading of `text` to the service, which checks it, until one is taken. */
export async function adoptPastedKey(
  subject: ServiceSubject,
  text: string,
): Promise<PasteFailure | undefined> {
  const { problem, candidates } = readPaste(text);
  let failure: PasteFailure | undefined = problem && { problem };
  for (const newKey of candidates) {
    const { value, refusal } = await offerKey(subject, newKey);
    const isWrong = refusal?.code === 'refused';
    failure = value
      ? undefined
      : {
          problem: isWrong ? 'pasteRefused' : refusal ? 'pasteUnchecked' : 'pasteUnknown',
          message: refusal?.message,
        };
    if (!isWrong) break;
  }
  // Even a refusal may mean that the service has a key by now.
  if (candidates.length) emit(subject.slot);
  return failure;
}
