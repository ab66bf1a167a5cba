import { useEffect, type ReactElement } from 'react';
import type { SlotOptions } from '../core/page/page.js';
import type { SingleKeyServiceLike, WithService } from '../core/service/accepted.js';
import type { SingleKeyService } from '../core/service/types.js';
import { emit } from '../core/signals.js';
import { localKeyStorage } from '../core/storage/builtIn.js';
import type { AuditOptions, KeyStorage, StorageOption } from '../core/types.js';
import { useAccountSlot } from '../dialog/useAccountSlot.js';
import { useOptions } from '../ui/KeyturnProvider.js';
import type { KeyturnOptions } from '../ui/options.js';

/** The options for a stored key, with the slot that they name. The default client is left to `withClient`. */
export interface StoredKeyOptions extends KeyturnOptions, AuditOptions, SlotOptions {
  storage: StorageOption;
}

/** `own` over the provider's options, with `localStorage` as the default storage. */
export function useStoredKeyOptions(own: KeyturnOptions): StoredKeyOptions {
  const options = useOptions(own);
  const storage = options.storage ?? localKeyStorage();
  useEffect(() => emit(storage.id, 'rendered'), [storage]);
  return { ...options, storage, keyKind: 'stored', slot: storage.id };
}

/** The props of the three main components and the reminder. */
export interface SecuritySettingsProps extends KeyturnOptions {
  /**
   * Your backend, if it keeps the person's one key. No key is then stored in the browser. It may be built inline.
   * While it is given, and it or its `id` is null or undefined, the component is loading.
   */
  service?: SingleKeyService | null | undefined;
}

/** What a component with the exported `Props` accepts. */
export type Accepted<Props = SecuritySettingsProps> = Props | WithService<Props, SingleKeyServiceLike>;

/** The last signature is the one that `ComponentProps` gives, and hosts call the `service` in it. */
export interface KeyComponent<Props = SecuritySettingsProps> {
  (props: WithService<Props, SingleKeyServiceLike>): ReactElement;
  (props: Props): ReactElement;
}

export interface SingleKeyOptions extends KeyturnOptions, SlotOptions {
  service: SingleKeyServiceLike;
}

/** A component with a service uses this in place of the host's storage. */
const NO_STORAGE: KeyStorage = { id: 'keyturn:none', load: () => null, save() {} };

/** Decides which kind of key a component has. Its dialog and its paste form are picked by the `keyKind` that this gives. */
export function useKeyOptions(props: Accepted): StoredKeyOptions {
  const { service } = props;
  const hasService = 'service' in props;
  const options = useStoredKeyOptions(hasService ? { ...props, storage: NO_STORAGE } : props);
  const slot = useAccountSlot('single:', service?.id);
  if (service && 'list' in service && !service.current)
    throw new TypeError('This service has list() and no current(). For a list of keys, use ApiKeys.');
  return hasService
    ? { ...options, keyKind: 'service', slot, isAccountLoading: (service?.id ?? null) === null }
    : options;
}
