// Redux can be read outside React, so its storage is a plain object.
import { createSlice, type PayloadAction, type Store } from '@reduxjs/toolkit';

export const apiKey = createSlice({
  name: 'apiKey',
  initialState: null as string | null,
  reducers: { set: (_state, { payload }: PayloadAction<string | null>) => payload },
});

export const reduxStorage = (store: Store<{ apiKey: string | null }>, userId: string) => ({
  id: userId,
  load: () => store.getState().apiKey,
  save: (key: string) => store.dispatch(apiKey.actions.set(key)),
  remove: () => store.dispatch(apiKey.actions.set(null)),
  subscribe: store.subscribe,
});
