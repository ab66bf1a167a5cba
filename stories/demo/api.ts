import { useEffect, useState } from 'react';
import type { Activity } from './backend.js';

export interface Session {
  apiKey: string;
  isNew?: boolean;
}

/** Calls the demo's own backend. */
export async function api<Answer = Activity>(action: string, input: object = {}): Promise<Answer> {
  const response = await fetch(`/demo/${action}`, { method: 'POST', body: JSON.stringify(input) });
  if (!response.ok) throw new Error(`The demo server answered ${response.status}. Reload the page.`);
  return (await response.json()) as Answer;
}

export type Act = (action: string, input?: object) => Promise<void>;

/** The account's audit log and next fault, refreshed by each action. */
export function useActivity(): [Activity, Act] {
  const [activity, setActivity] = useState<Activity>({ events: [] });
  useEffect(() => void api('activity').then(setActivity), []);
  return [activity, (action, input) => api(action, input).then(setActivity)];
}
