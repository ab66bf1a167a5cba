import { randomHex } from '../../../src/core/key.js';
import type { PostgresVault } from '../../../src/server/index.js';
import type { ControlInput, Session, ViewName } from '../protocol.js';
import type { ViewBackend } from './activity.js';
import { createBrowserKey, type SavedBrowserKey } from './browserKey.js';
import type { SavedOwnKeys } from './ownKeys.js';
import { createSeveralKeys, createSingleKey } from './restRoutes.js';
import { createServerKey } from './serverKey.js';

export interface SavedAccount {
  userId: string;
  browser: SavedBrowserKey;
  single: SavedOwnKeys;
  several: SavedOwnKeys;
  server?: string;
}

export interface Account {
  userId: string;
  isSignedIn: boolean;
  views: Record<ViewName, ViewBackend>;
  toSession(): Session;
  /** Carries out a demo control, and gives its answer if it has one. */
  control(view: ViewName, name: string, input: ControlInput): unknown;
  toSaved(): SavedAccount;
}

/** One visitor, with their keys in all four views. */
export function createAccount(getVault: () => Promise<PostgresVault>, saved?: SavedAccount): Account {
  const userId = saved?.userId ?? `user_${randomHex(4)}`;
  const views = {
    browser: createBrowserKey(userId, saved?.browser),
    single: createSingleKey(saved?.single),
    several: createSeveralKeys(saved?.several),
    server: createServerKey(async () => (await getVault()).storageOf(userId), saved?.server),
  };

  async function control(view: ViewName, name: string, input: ControlInput): Promise<unknown> {
    const { activity, controls, ready } = views[view];
    await ready?.();
    switch (name) {
      case 'status':
        return activity.toStatus();
      case 'try':
        return Object.values(views).some((other) => other.activity.accepts(input.apiKey));
      case 'fault':
        return void (activity.fault = Object.hasOwn(activity.faults, input.fault) ? input.fault : undefined);
      case 'audit':
        return activity.record(input.event);
      case 'release':
        activity.isAnswerWaiting = false; // The view's own control does the rest.
    }
    return controls[name]?.(input);
  }

  function toSession(): Session {
    const { copy } = views.browser.toSaved();
    return { userId, apiKey: views.browser.activity.accepts(copy) ? copy : undefined };
  }

  const toSaved = (): SavedAccount => ({
    userId,
    browser: views.browser.toSaved(),
    single: views.single.toSaved(),
    several: views.several.toSaved(),
    server: views.server.toSaved(),
  });

  return { userId, isSignedIn: true, views, toSession, control, toSaved };
}
