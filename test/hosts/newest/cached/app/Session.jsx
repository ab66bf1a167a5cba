import { cookies } from 'next/headers';

/** Reads the cookie, so that its route is rendered for each request, behind loading.tsx. */
export async function Session({ children }) {
  if (!(await cookies()).has('user')) return <p>Sign in first</p>;
  return <main data-render={crypto.randomUUID()}>{children}</main>;
}
