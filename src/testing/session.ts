import { KeyServiceError } from '../core/service/errors.js';
import type { KeyService, SingleKeyService } from '../core/service/types.js';

/** One browser's cookie, which can change hands while a page is open. */
export interface MockSession<Service = KeyService> {
  /** Whose cookie it is. With null, every call is refused with `signed_out`. */
  account: Service | null;
  /** The adapter of a page that takes `id` to be signed in. Each call goes to whoever has the cookie then. */
  service(id?: string): Service;
}

const METHODS = ['list', 'current', 'create', 'regenerate', 'revoke', 'rename', 'adopt', 'recover'] as const;

type AnyService = Pick<SingleKeyService, 'id'> & Partial<Record<(typeof METHODS)[number], unknown>>;

/** Starts with `first` signed in. Every account is taken to have the methods and choices of that one. */
export function createMockSession(first: KeyService): MockSession;
export function createMockSession(first: SingleKeyService): MockSession<SingleKeyService>;
export function createMockSession(first: AnyService): MockSession<AnyService> {
  const forward =
    (method: (typeof METHODS)[number]) =>
    async (...args: unknown[]): Promise<unknown> => {
      const call = session.account?.[method] as ((...args: unknown[]) => unknown) | undefined;
      if (!call) throw new KeyServiceError('signed_out');
      return call.apply(session.account, args);
    };
  const session: MockSession<AnyService> = {
    account: first,
    service: (id) => ({
      ...first,
      ...Object.fromEntries(METHODS.filter((name) => first[name]).map((name) => [name, forward(name)])),
      id: id ?? session.account?.id ?? first.id,
    }),
  };
  return session;
}
