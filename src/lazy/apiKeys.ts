import { createApiKeys } from '../api-keys/ApiKeys.js';
import { lazyPart, type LazyModule } from './lazyPart.js';

type Source = LazyModule<typeof import('../api-keys/dialogModule.js')>;

const Nothing = (): null => null;

export const lazyApiKeys = (source: Source): ReturnType<typeof createApiKeys> =>
  createApiKeys({
    Dialog: lazyPart(source, ({ Dialog }) => Dialog),
    AdoptForm: lazyPart(source, ({ AdoptForm }) => AdoptForm),
    Fallback: lazyPart(source, () => Nothing, { fetches: true }),
  });

/** The keys that a backend keeps for the signed-in person: list, create, regenerate and revoke. */
export const ApiKeys = /* @__PURE__ */ lazyApiKeys({ load: () => import('../api-keys/dialogModule.js') });
