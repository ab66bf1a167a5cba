// What the manual's Server Action calls "your own". The key is in the test's backend.
import { KeyServiceError } from 'keyturn/core';

const CODES = { 403: 'forbidden', 422: 'refused', 429: 'rate_limited' };
const call = (method) => fetch(process.env.ACCOUNT_URL, { method, cache: 'no-store' });

export const getUser = async () => ((await call('GET')).ok ? { id: 'ada' } : null);
export const keyOf = async () => JSON.parse((await (await call('GET')).text()) || 'null');

export async function replaceKey() {
  const response = await call('POST');
  const body = await response.json();
  if (response.ok) return body;
  const error = CODES[response.status];
  // The mistake that the manual warns of.
  if (!error) throw new KeyServiceError('refused', body);
  const message = error === 'refused' ? body.message : undefined;
  return { error, message, retryAfter: Number(response.headers.get('Retry-After')) };
}
