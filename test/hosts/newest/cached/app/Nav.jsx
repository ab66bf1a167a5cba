'use client';
import { clearApiKeys } from 'keyturn';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useEffect } from 'react';

async function signOut() {
  clearApiKeys();
  await fetch('/api/session', { method: 'DELETE' });
}

export function Nav() {
  const router = useRouter();
  // For what an app does by itself while a dialog covers these links.
  useEffect(() => void (window.host = { router, signOut }), [router]);
  return (
    <nav>
      <Link href="/">Home</Link> <Link href="/key">One key</Link> <Link href="/keys">Several keys</Link>{' '}
      <button onClick={signOut}>Sign out</button>
    </nav>
  );
}
