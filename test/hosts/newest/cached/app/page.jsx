'use client';
import { useState } from 'react';

/** Signs in without loading a page, so the last person's routes are still there. */
export default function Page() {
  const [user, setUser] = useState();
  async function signIn(form) {
    await fetch('/api/session', { method: 'POST', body: form.get('name') });
    setUser(form.get('name'));
  }
  return (
    <form action={signIn}>
      <input name="name" aria-label="Name" /> <button>Sign in</button>
      {user && <p>Welcome, {user}</p>}
    </form>
  );
}
