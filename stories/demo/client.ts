// The page's calls to the demo's controls. The kit's own calls are in the views.
import { useEffect, useState } from 'react';
import { callSafely } from '../../src/core/async.js';
import { clearApiKeys, localKeyStorage } from '../../src/index.js';
import { VIEW_NAMES, type ControlInput, type Reply, type Session } from './protocol.js';

const POLL_MS = 500;
const LAST_USER = 'keyturn-demo:user';
const REFRESH = 'demo:refresh';

export const query = new URLSearchParams(location.search);
export const viewName = VIEW_NAMES.find((name) => name === query.get('view')) ?? 'browser';

/** Signs in, and stores the backend's copy of the browser's key. If storage is blocked, the card says so. */
export async function signIn(): Promise<string> {
  const { load, save } = localKeyStorage();
  const before = await callSafely(load);
  const { userId, apiKey } = (await (await fetch('/demo/session', { method: 'POST' })).json()) as Session;
  // Another tab may still show the last person's keys.
  if (userId !== (await callSafely(() => localStorage.getItem(LAST_USER)))) clearApiKeys();
  await callSafely(() => localStorage.setItem(LAST_USER, userId));
  // Another tab may have saved a newer key meanwhile.
  if (apiKey && before === (await callSafely(load))) await callSafely(() => save(apiKey));
  return userId;
}

export const userId = await signIn();

const ask = <Answer>(name: string, input?: Partial<ControlInput>): Promise<Reply<Answer>> =>
  fetch(`/demo/${viewName}/${name}`, {
    method: 'POST',
    body: JSON.stringify({ ...input, userId }),
    keepalive: true,
  })
    .then((response) => response.json())
    .catch(() => ({ silence: 'no_answer' }));

/** Polls the backend again, at once. */
export const refresh = (): unknown => dispatchEvent(new Event(REFRESH));

/** Carries out a control. */
export const act = <Answer>(name: string, input?: Partial<ControlInput>): Promise<Reply<Answer>> =>
  ask<Answer>(name, input).finally(refresh);

/** The backend's answer to a question, kept fresh: a key can die in another tab, or two seconds late. */
export function useAnswer<Answer>(name: 'status' | 'try', apiKey?: string): Reply<Answer> {
  const [last, setLast] = useState<{ apiKey?: string; reply: Reply<Answer> }>();
  useEffect(() => {
    if (apiKey === '') return; // Nothing has been typed.
    let latest = 0;
    async function poll(): Promise<void> {
      const round = ++latest;
      const reply = await ask<Answer>(name, { apiKey });
      if (round !== latest) return;
      setLast({ apiKey, reply });
      setTimeout(() => round === latest && poll(), POLL_MS);
    }
    void poll();
    addEventListener(REFRESH, poll);
    return () => (latest++, removeEventListener(REFRESH, poll));
  }, [name, apiKey]);
  return last && last.apiKey === apiKey ? last.reply : {};
}
