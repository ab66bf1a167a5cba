import { callSafely } from './async.js';
import { shared } from './shared.js';

/** What happened to a slot. */
type Signal =
  | 'changed' // Its key may have changed.
  | 'rendered' // A render brought a new storage object, whose `load` may give another key.
  | 'mounted' // A component for it has mounted.
  | 'unmounted' // The last such component has unmounted, and so has any outlet.
  | 'sending' // A request is about to leave.
  | 'sent' // That request has ended.
  | 'opened' // On the page's topic: a dialog has opened.
  | 'snoozed' // On the page's topic: a reminder was snoozed.
  | 'reset' // `resetKeyturn()` was called.
  | 'cleared'; // The person has signed out.
type Sender = object | 'otherTab';
type Listener = (signal: Signal, sender?: Sender) => unknown;

interface Bus {
  listeners: Map<Listener, string>;
  channel?: BroadcastChannel;
}

const bus = (): Bus => shared('bus', () => ({ listeners: new Map() }));

export function listen(topic: string, listener: Listener): () => void {
  const own: Listener = (...args) => listener(...args);
  bus().listeners.set(own, topic);
  return () => bus().listeners.delete(own);
}

export const listenForChange = (slot: string, onChange: () => void): (() => void) =>
  listen(slot, (signal) => signal === 'changed' && onChange());

/** Resolves at the topic's next signal, or after `ms`. */
export const nextSignal = (topic: string, ms: number): Promise<Signal | undefined> =>
  new Promise((resolve) => {
    const timer = setTimeout(finish, ms);
    const stop = listen(topic, finish);
    function finish(signal?: Signal): void {
      clearTimeout(timer);
      stop();
      resolve(signal);
    }
  });

/** Tells this tab, which gets no `storage` event for its own writes. */
export function emit(topic: string, signal: Signal = 'changed', sender?: Sender): void {
  for (const [listener, wanted] of [...bus().listeners]) {
    if (wanted === topic) void callSafely(() => listener(signal, sender));
  }
}

/** Every topic that has a listener. */
export const topics = (): Set<string> => new Set(bus().listeners.values());

/** Tells every tab. A `sessionStorage` slot has one id in all tabs, and is a different slot in each. */
export function broadcast(slot: string, signal: Signal, sender?: object): void {
  emit(slot, signal, sender);
  if (typeof document !== 'object' || /^sessionStorage:/.test(slot)) return;
  void callSafely(() => {
    // Posted on the channel that we listen to, it does not come back to us.
    const channel = bus().channel ?? new BroadcastChannel('keyturn');
    channel.postMessage([slot, signal]);
    if (channel !== bus().channel) channel.close();
  });
}

/** Starts or stops hearing what other tabs broadcast. */
export function syncBroadcastChannel(isWanted: boolean): void {
  if (isWanted === !!bus().channel || typeof BroadcastChannel !== 'function') return;
  bus().channel?.close();
  const channel = (bus().channel = isWanted ? new BroadcastChannel('keyturn') : undefined);
  if (!channel) return;
  channel.onmessage = ({ data }: MessageEvent<[string, Signal]>) => emit(data[0], data[1], 'otherTab');
  // A host's tests run in Node, where an open channel would keep the process alive.
  (channel as { unref?(): void }).unref?.();
}

/** The topic of `clearApiKeys()`, which signs out of every service at once. */
export const ALL_ACCOUNTS = 'keyturn:accounts';

/** The sign-out for a service's keys: drops every key that is pending, waiting or on screen, in every tab. */
export function clearApiKeys(): void {
  broadcast(ALL_ACCOUNTS, 'cleared');
}
