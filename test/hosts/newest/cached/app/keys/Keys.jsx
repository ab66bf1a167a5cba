'use client';
import { ApiKeys } from 'keyturn';

const service = {
  id: 'me',
  list: () => fetch('/api/keys', { cache: 'no-store' }),
  revoke: ({ id }) => fetch(`/api/keys/${id}`, { method: 'DELETE' }),
};

export const Keys = () => <ApiKeys service={service} />;
