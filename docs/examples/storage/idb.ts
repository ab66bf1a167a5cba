import { del, get, set } from 'idb-keyval';

export const idbStorage = (userId: string) => ({
  id: userId,
  load: () => get<string>(`api-key:${userId}`),
  save: (key: string) => set(`api-key:${userId}`, key),
  remove: () => del(`api-key:${userId}`),
});
