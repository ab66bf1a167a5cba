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
