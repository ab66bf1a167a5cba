import { createApiKeys } from '../api-keys/ApiKeys.js';
import { lazyComponent, type LazyModule } from './lazyComponent.js';

type Source = LazyModule<typeof import('../api-keys/dialog/ServiceDialog.js')>;

const Nothing = (): null => null;

export const lazyApiKeys = (source: Source): ReturnType<typeof createApiKeys> =>
  createApiKeys({
    Dialog: lazyComponent(source, ({ ServiceDialog }) => ServiceDialog),
    AdoptForm: lazyComponent(source, ({ AdoptForm }) => AdoptForm),
    Doubt: lazyComponent(source, ({ Doubt }) => Doubt),
    Fallback: lazyComponent(source, () => Nothing, { fetches: true }),
  });

/** The keys that a backend keeps for the signed-in person: list, create, regenerate and revoke. */
export const ApiKeys = /* @__PURE__ */ lazyApiKeys({
  load: () => import('../api-keys/dialog/ServiceDialog.js'),
});
