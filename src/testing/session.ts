import { KeyServiceError } from '../core/service/errors.js';
import type { KeyService } from '../core/service/types.js';

/** One browser's cookie, which can change hands while a page is open. */
export interface MockSession {
  /** Whose cookie it is. With null, every call is refused with `signed_out`. */
  account: KeyService | null;
  /** The adapter of a page that takes `id` to be signed in. Each call goes to whoever has the cookie then. */
  service(id?: string): KeyService;
}

const METHODS = ['list', 'create', 'regenerate', 'revoke', 'rename', 'adopt', 'recover'] as const;

/** Starts with `first` signed in. Every account is taken to have the methods and choices of that one. */
export function createMockSession(first: KeyService): MockSession {
  const forward =
    (method: (typeof METHODS)[number]) =>
    async (...args: unknown[]): Promise<unknown> => {
      const call = session.account?.[method] as ((...args: unknown[]) => unknown) | undefined;
      if (!call) throw new KeyServiceError('signed_out');
      return call.apply(session.account, args);
    };
  const session: MockSession = {
    account: first,
    service: (id = session.account?.id ?? first.id) => ({
      ...first,
      ...Object.fromEntries(METHODS.filter((name) => first[name]).map((name) => [name, forward(name)])),
      id,
    }),
  };
  return session;
}
