import { isPromise, callSafely } from '../hostCode.js';
import { usableKey } from '../key.js';
import type { Event, Stored, NextStep, State } from '../machine.js';
import { isSeen, type PageAttempt, type PageKind, type Subject } from '../page/attempts.js';
import { problemIn } from '../problem.js';
import { listen } from '../signals.js';
import type { RotateKeyOptions } from '../types.js';
import { confirmSave } from './confirmSave.js';
import { heldDriver, compareStoredOrOutdated, compareStored, type HeldDriver } from './driver.js';
import { recentSaves, storedKey } from './recentSaves.js';
import { replacedAt } from './replacedKeys.js';
import { readKey } from './slot.js';
import { isHookUnmounted } from './stateStorage.js';

const POLL_MS = 1000;

export interface HeldOptions extends RotateKeyOptions {
  onRegenerated?: (apiKey: string) => unknown;
}

export type HeldSubject = HeldOptions & Subject;
export type HeldPageKind = HeldDriver & PageKind<HeldSubject>;

/** A held key on a page, where its person can leave, and other code can change storage, at any time. */
export function heldPageKind(attempt: () => PageAttempt<HeldSubject>): HeldPageKind {
  const isDropped = (): boolean => attempt().state.name === 'dropped';
  let isSynchronous = false;
  let isHandedOver = false;
  /** Whether `load` came to give the key, after the last `save` that returned. */
  let confirmation = Promise.resolve(true);
  let hasIgnoredSave = false;
  /** After two quick rotations, storage that took neither gives an even older key. That is no one else's. */
  let olderKeys: unknown[] = [];
  const asOld = <T>(loaded: T): T | string => (olderKeys.includes(usableKey(loaded)) ? keys.oldKey! : loaded);

  /** The host's latest adapter, and empty once the person has left. */
  function options(): RotateKeyOptions {
    const { subject, run } = attempt();
    const load = async (): Promise<string | null> => {
      const key = await attempt().subject.storage.load();
      return isDropped() ? null : asOld(key);
    };
    return { ...subject, storage: { id: subject.slot, load, save: (key) => run(() => save(key)) } };
  }

  const kind = heldDriver(options);
  const { keys, report, keep, saveAgain } = kind;

  async function save(key: string): Promise<Event | void> {
    await attempt().subject.storage.save(key);
    const { subject } = attempt();
    if (isDropped()) {
      // A slow save that lands after a sign-out must not sign the person in again.
      if ((await readKey(subject)) === key)
        await callSafely(() => subject.storage.remove?.(), problemIn('remove', subject));
      return undefined;
    }
    confirmation = confirmSave(() => attempt().subject, keys.oldKey!, key);
    olderKeys = [...olderKeys, ...(recentSaves().get(subject.slot)?.replaced ?? [])];
    void confirmation.then((isStored) => {
      if (!isStored && !hasIgnoredSave) kind.reportUnsaved();
      hasIgnoredSave ||= !isStored;
    });
    // Said from here too, since this save may have been given up on by now.
    return hasIgnoredSave ? undefined : { type: 'saved', isSaved: true };
  }

  /** Also after Done: the outlet's dialog is modal, so that is how most people get back to the settings. */
  function saveOnRemount(): void {
    const stop = listen(attempt().subject.slot, async (signal) => {
      if (signal === 'cleared' || isDropped() || kind.saveResult === 'saved') return stop();
      const holds = signal === 'changed' && compareStored(keys, await readKey(attempt().subject));
      if (holds === 'other' || holds === 'new') stop();
      // Of two signals in a row, only the first finds the listener still there.
      if (holds !== 'old' || !stop()) return;
      attempt().dispatch(await saveAgain());
      await handOver(keys.newKey!);
    });
  }

  async function handOver(newKey: string): Promise<void> {
    const { viewer, subject } = attempt();
    const isSaved = kind.saveResult === 'saved';
    if (!isSaved && isHookUnmounted(subject.slot)) return;
    // With no component left to vouch for the person, a changed slot may mean another one.
    const holds = isSaved || viewer?.place === 'page' ? 'new' : compareStored(keys, await readKey(subject));
    if (isHandedOver || isDropped() || holds === 'other' || (holds === 'none' && !isSeen(attempt()))) return;
    isHandedOver = true;
    void callSafely(
      () => attempt().subject.onRegenerated?.(newKey),
      problemIn('onRegenerated', subject, keys),
    );
  }

  return Object.assign(kind, {
    keepsKey: true,
    async keep() {
      const event = await keep();
      if (kind.saveResult === 'unreadable' && isHookUnmounted(attempt().subject.slot)) saveOnRemount();
      return event;
    },
    async saveAgain() {
      const event = await saveAgain();
      // A storage that has ignored one save is believed only once `load` gives the key.
      return hasIgnoredSave && !(await confirmation) ? { type: 'saved', isSaved: false } : event;
    },
    report(outcome) {
      report(outcome);
      return !outcome && handOver(keys.newKey!);
    },
    look({ storage }) {
      const judge = (loaded: unknown): Stored =>
        compareStoredOrOutdated(storage.id, keys, storedKey(storage.id, asOld(loaded)));
      const loaded: unknown = storage.load();
      isSynchronous = !isPromise(loaded);
      return isPromise(loaded) ? loaded.then(judge) : judge(loaded);
    },
    watch(look) {
      const { slot } = attempt().subject;
      // A host's own write to web storage fires no event in its own tab.
      const timer = setInterval(() => isSynchronous && look(), POLL_MS);
      const stop = listen(slot, (signal) => signal === 'rendered' && isSynchronous && look());
      const subscribed = callSafely(() => attempt().subject.storage.subscribe?.(look));
      return () => {
        clearInterval(timer);
        stop();
        void callSafely(async () => (await subscribed)?.());
      };
    },
    checkNewKey: () => kind.check(keys.newKey!),
  } satisfies Partial<HeldPageKind>);
}

/** The way on from an outcome. */
export function nextStep({ outcome }: State, { client, storage }: HeldOptions, kind?: HeldDriver): NextStep {
  const code = outcome?.code;
  if (code === 'no_key' || code === 'unauthorized' || code === 'key_lost') return 'paste';
  if (outcome?.isOutdated) {
    // This page was loaded after the key was replaced, so reloading has not helped.
    const isReloaded = performance.timeOrigin > (replacedAt(storage.id, kind?.keys.oldKey ?? '') ?? Infinity);
    return isReloaded ? 'paste' : undefined;
  }
  if (code === 'forbidden' || code === 'changed_elsewhere') return undefined;
  return code === 'unknown' && client.verify ? 'check' : 'retry';
}
