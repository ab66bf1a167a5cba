// A 401 handler. `waitForRotation` does not wait for Done. On plain http it sees only its own tab.
import { localKeyStorage, waitForRotation } from 'keyturn/core';

declare function signOut(): void;

export async function callApi(path: string): Promise<Response> {
  const send = (key: string | null) => fetch(path, { headers: { 'X-API-Key': key ?? '' } });
  const sent = await localKeyStorage().load();
  let response = await send(sent);
  if (response.status === 401) {
    const key = await waitForRotation();
    if (key && key !== sent) response = await send(key);
    if (response.status === 401) signOut();
  }
  return response;
}
