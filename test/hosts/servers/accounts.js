// What the manual leaves to the host: sessions, a vault and an audit log.
const keys = (globalThis.keys ??= new Map());

export function signedInUser(request) {
  const id = /user=(\w+)/.exec(request.headers.get('Cookie') ?? '')?.[1];
  return id && { id };
}

export const vaultOf = ({ id }) => ({
  id: `vault:${id}`,
  load: () => keys.get(id) ?? null,
  save: (key) => void keys.set(id, key),
});

export const writeAudit = (event) => console.log(JSON.stringify(event));
