import { quietly } from '../hostCode.js';
import { problemIn } from '../problem.js';
import { readPaste, type PasteFailure } from '../pastedText.js';
import { keyWorks, readKey, saveOver } from './slot.js';
import type { HeldOptions } from './subject.js';

/** Finds the key in `text`, verifies it, and only then saves it, unless the person has left meanwhile. */
export async function acceptPastedKey(
  options: HeldOptions,
  text: string,
  isWanted: () => boolean,
): Promise<PasteFailure | undefined> {
  const { problem, candidates, certain } = readPaste(text);
  if (problem) return { problem };
  const before = await readKey(options);

  // With no check call there is nothing to ask, and refusing everything would leave no way back in.
  let newKey = options.client.verify ? undefined : certain;
  for (const candidate of options.client.verify ? candidates : []) {
    const works = await keyWorks(options, candidate);
    if (works === undefined) return { problem: 'pasteUnchecked' };
    if (works) {
      newKey = candidate;
      break;
    }
  }
  if (!newKey) return { problem: options.client.verify ? 'pasteRefused' : 'pasteUnclear' };

  if (!isWanted() || !(await saveOver(options, before ?? null, newKey))) return { problem: 'pasteNotSaved' };
  void quietly(() => options.onRegenerated?.(newKey), problemIn('onRegenerated', options, { newKey }));
  return undefined;
}
