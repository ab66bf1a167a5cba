'use client';
import { SecuritySettings } from 'keyturn';

const service = {
  id: 'me', // The same for everyone, so it does not tell one person from the next.
  current: () => fetch('/api/key', { cache: 'no-store' }),
  regenerate: () => fetch('/api/key', { method: 'POST' }),
};

export const Key = () => <SecuritySettings service={service} />;
