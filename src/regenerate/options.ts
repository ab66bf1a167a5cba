import { useEffect, type ReactElement, type ReactNode } from 'react';
import type { SlotOptions } from '../core/page/page.js';
import { warnOfUnsetService } from '../core/page/warnings.js';
import type { SingleKeyServiceLike, WithService, WithTypes } from '../core/service/accepted.js';
import type { ServiceAuditEvent, SingleKeyService } from '../core/service/types.js';
import { emit } from '../core/signals.js';
import { localKeyStorage } from '../core/storage/builtIn.js';
import type { AuditEvent, AuditOptions, StorageOption } from '../core/types.js';
import { useAccountSlot } from '../dialog/useAccountSlot.js';
import { useOptions } from '../ui/KeyturnProvider.js';
import type { KeyturnOptions } from '../ui/options.js';

/** The options for a stored key, with the slot that they name. The default client is left to `withClient`. */
export interface StoredKeyOptions extends KeyturnOptions, AuditOptions, SlotOptions {
  keyKind: 'stored';
  storage: StorageOption;
}

/** `options`, with `localStorage` as the default storage. */
function forStoredKey(options: KeyturnOptions): StoredKeyOptions {
  const storage = options.storage ?? localKeyStorage();
  return { ...options, storage, keyKind: 'stored', slot: storage.id };
}

/** A storage that is built inline may give another key after each render. */
function useRenderedSignal(storage: StorageOption | undefined): void {
  useEffect(() => storage && emit(storage.id, 'rendered'), [storage]);
}

/** `own` over the provider's options. */
export function useStoredKeyOptions(own: KeyturnOptions): StoredKeyOptions {
  const options = forStoredKey(useOptions(own));
  useRenderedSignal(options.storage);
  return options;
}

/** The props of the three main components and the reminder. */
export interface SecuritySettingsProps extends KeyturnOptions {
  /**
   * Your backend, if it keeps the person's one key. No key is then stored in the browser. It may be built inline.
   * While it is given, and it or its `id` is null or undefined, the component is loading.
   */
  service?: SingleKeyService | null | undefined;
  /** `SecuritySettings` draws these under the key, such as a link to your docs. */
  children?: ReactNode | undefined;
}

/** What a component with the exported `Props` accepts. */
export type AcceptedProps<Props = SecuritySettingsProps> = Props | WithService<Props, SingleKeyServiceLike>;

/** With `revoke`, the audit trail also has revoke events. */
interface WithRevoke {
  service:
    | (SingleKeyServiceLike & Required<Pick<SingleKeyServiceLike, 'revoke'>> & { list?: never })
    | null
    | undefined;
  onEvent: (event: AuditEvent | ServiceAuditEvent) => unknown;
}

/** `ComponentProps` gives the last signature. That one keeps the narrow `service`, which a host's wrapper may call. */
export interface KeyComponent<Props = SecuritySettingsProps> {
  (props: WithTypes<Props, WithRevoke> & { service: unknown }): ReactElement;
  (props: WithService<Props, Omit<SingleKeyServiceLike, 'revoke'>>): ReactElement;
  (props: Props): ReactElement;
}

export interface SingleKeyOptions extends KeyturnOptions, SlotOptions {
  keyKind: 'service';
  service: SingleKeyServiceLike;
}

export type CardOptions = StoredKeyOptions | SingleKeyOptions;

/** Stands in while the host loads its user, when nothing is called. */
const NO_SERVICE: SingleKeyServiceLike = { id: null, regenerate: () => '' };

export const isReadOnly = (options: CardOptions): boolean =>
  options.keyKind === 'service' && !options.service.regenerate;

/** With `list`, `revoke` is that of `ApiKeys`, and takes a row. */
export const canRevoke = (options: CardOptions): boolean =>
  options.keyKind === 'service' &&
  !!options.service.revoke &&
  !!options.service.current &&
  !('list' in options.service);

/** With no key, the button makes one. Otherwise the person pastes one, or can only look. */
export const canCreate = ({ regenerate, adopt }: SingleKeyServiceLike): boolean => !!regenerate && !adopt;

/** Decides which kind of key a component has. Its dialog and its paste form are picked by the `keyKind` that this gives. */
export function useKeyOptions(props: AcceptedProps): CardOptions {
  const { service } = props;
  const options = useOptions(props);
  const stored = 'service' in props ? undefined : forStoredKey(options);
  const slot = useAccountSlot('single:', service?.id);
  useRenderedSignal(stored?.storage);
  const isStorageUnused = !stored && !service && !!props.storage;
  useEffect(() => (isStorageUnused ? warnOfUnsetService() : undefined), [isStorageUnused]);
  if (service && 'list' in service && !service.current)
    throw new TypeError('This service has list() and no current(). For a list of keys, use ApiKeys.');
  const isAccountLoading = (service?.id ?? null) === null;
  return stored ?? { ...options, keyKind: 'service', service: service ?? NO_SERVICE, slot, isAccountLoading };
}
