// zustand can be read outside React, so its storage is a plain object.
import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export const useSession = create(persist(() => ({ key: null as string | null }), { name: 'session' }));

export const zustandStorage = (userId: string) => ({
  id: userId,
  load: () => useSession.getState().key,
  save: (key: string) => useSession.setState({ key }),
  remove: () => useSession.setState({ key: null }),
  subscribe: useSession.subscribe,
});
