import { isPromise, quietly } from '../hostCode.js';
import { usableKey } from '../key.js';
import type { Holds, NextStep, State } from '../machine.js';
import { isSeen, type PageAttempt, type PageKind, type Subject } from '../page/attempts.js';
import { problemIn } from '../problem.js';
import type { RotateKeyOptions } from '../types.js';
import { heldKind, holdsOf, type HeldKind } from './kind.js';
import { readKey } from './slot.js';

const POLL_MS = 1000;

export interface HeldOptions extends RotateKeyOptions {
  onRegenerated?: (apiKey: string) => unknown;
}

export type HeldSubject = HeldOptions & Subject;
export type HeldPageKind = HeldKind & PageKind<HeldSubject>;

/** A held key on a page, where its person can leave, and other code can change storage, at any time. */
export function heldPageKind(attempt: () => PageAttempt<HeldSubject>): HeldPageKind {
  const isDropped = (): boolean => attempt().state.name === 'dropped';
  let isSynchronous = false;
  let wasStored = false;

  /** The host's latest adapter, and empty once the person has left. */
  function options(): RotateKeyOptions {
    const { subject, run } = attempt();
    const storage = (): HeldSubject['storage'] => attempt().subject.storage;
    const load = async (): Promise<string | null> => {
      const key = await storage().load();
      return isDropped() ? null : key;
    };
    const save = (key: string): Promise<void> =>
      run(async () => {
        await storage().save(key);
        // A slow save that lands after a sign-out must not sign the person in again.
        if (isDropped() && (await readKey(subject)) === key) {
          await quietly(() => storage().remove?.(), problemIn('remove', subject));
        }
        return { type: 'saved', isSaved: true };
      });
    return { ...subject, storage: { id: subject.slot, load, save } };
  }

  const kind = heldKind(options);
  const { keys, report } = kind;

  function judge(stored: unknown): Holds {
    const holds = holdsOf(keys, usableKey(stored));
    wasStored ||= holds === 'new';
    // An adapter over React state or a replica gives the old key for a while after a save.
    return holds === 'old' && attempt().state.save === 'saved' && !wasStored ? 'new' : holds;
  }

  async function handOver(newKey: string): Promise<void> {
    const { viewer, subject } = attempt();
    // With no component left to vouch for the person, a changed slot may mean another one.
    const holds = kind.isSaved || viewer?.place === 'page' ? 'new' : holdsOf(keys, await readKey(subject));
    if (isDropped() || holds === 'other' || (holds === 'none' && !isSeen(attempt()))) return;
    void quietly(() => attempt().subject.onRegenerated?.(newKey), problemIn('onRegenerated', subject, keys));
  }

  return Object.assign(kind, {
    keepsKey: true,
    report(outcome) {
      report(outcome);
      return !outcome && handOver(keys.newKey!);
    },
    look({ storage }) {
      const stored = storage.load();
      isSynchronous = !isPromise(stored);
      return isPromise(stored) ? stored.then(judge) : judge(stored);
    },
    watch(look) {
      // A host's own write to web storage fires no event in its own tab.
      const timer = setInterval(() => isSynchronous && look(), POLL_MS);
      const subscribed = quietly(() => attempt().subject.storage.subscribe?.(look));
      return () => {
        clearInterval(timer);
        void quietly(async () => (await subscribed)?.());
      };
    },
    checkNewKey: () => kind.check(keys.newKey!),
  } satisfies Partial<HeldPageKind>);
}

/** The way on from an outcome. */
export function nextStep({ outcome }: State, { client }: HeldOptions): NextStep {
  const code = outcome?.code;
  if (code === 'no_key' || code === 'unauthorized' || code === 'key_lost') return 'paste';
  if (code === 'forbidden' || code === 'changed_elsewhere') return undefined;
  return code === 'unknown' && client.verify ? 'check' : 'retry';
}
