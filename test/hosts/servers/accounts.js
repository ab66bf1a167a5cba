// What the manual leaves to the host: sessions, an audit log, mail, and a last place for a key.
export function signedInUser(request) {
  if (process.env.SESSIONS) throw new Error(`The session store is ${process.env.SESSIONS}.`);
  const id = /user=(\w+)/.exec(request.headers.get('Cookie') ?? '')?.[1];
  return id && { id };
}

export const writeAudit = (event) => console.log(JSON.stringify(event));
export const mail = async () => {};
export const keepElsewhere = (userId) => console.log(`Unsaved: ${userId}`);
