import { createContext, useContext, type Context } from 'react';
import { createSynclineClient } from '../core/client.js';
import { localKeyStorage } from '../core/storage.js';
import type { AuditOptions, KeyClient, KeyStorage } from '../core/types.js';
import type { Locale, Messages } from '../locales/en.js';
import type { Part } from '../theme.js';

/** What a rotation needs. */
export interface FlowOptions extends Omit<AuditOptions, 'reason'> {
  /** Where Syncline is. May be relative, and may end in a slash. Default `https://api.syncline.run`. */
  baseUrl?: string;
  /** A client for another service, or for platform keys. Wins over `baseUrl`. */
  client?: KeyClient;
  /** Where the key is kept. Default `localKeyStorage()`. */
  storage?: KeyStorage;
  /** Called once per new key, regenerated or pasted, after the save or its failure. Not after `clear()`. */
  onRegenerated?: (apiKey: string) => unknown;
}

/** The options of every component and of the provider. */
export interface KeyturnOptions extends FlowOptions {
  /** Whether `SecuritySettings` asks the service once if the stored key works. Default true. */
  checkOnMount?: boolean;
  /** The reminder shows once the key is more than this many days old. Default 90. */
  maxAgeDays?: number;
  /** How the card shows the stored key. Default: its prefix and last four characters. */
  maskKey?: (key: string) => string;
  /** A module from `keyturn/locales/*`. Default English. */
  locale?: Locale;
  /** Overrides for single strings. */
  messages?: Partial<Messages>;
  /** By default the kit follows the page's `color-scheme`. */
  theme?: 'light' | 'dark' | 'system';
  /** A class for the component's outermost part. */
  className?: string;
  /** A class per part. */
  classNames?: Partial<Record<Part, string>>;
  /** Leaves out the `keyturn-*` classes. */
  unstyled?: boolean;
  /** Where the dialog is portalled. Default: the host's open dialog, else `document.body`. */
  container?: Element | DocumentFragment | null;
}

export type Resolved<Options> = Options & { client: KeyClient; storage: KeyStorage };

export const OptionsContext: Context<KeyturnOptions> = /* @__PURE__ */ createContext({});

/** `own` laid over the nearest provider's options. */
export function useInheritedOptions<Options extends KeyturnOptions>(own: Options): KeyturnOptions & Options {
  const inherited = useContext(OptionsContext);
  const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)) as Options;
  return {
    ...inherited,
    // The nearer word on where to send the key wins, whichever option says it.
    ...(own.baseUrl !== undefined && { client: undefined }),
    ...given,
    audit: { ...inherited.audit, ...own.audit },
    messages: { ...inherited.messages, ...own.messages },
    classNames: { ...inherited.classNames, ...own.classNames },
  };
}

export function useOptions<Options extends KeyturnOptions>(own: Options): Resolved<KeyturnOptions & Options> {
  const options = useInheritedOptions(own);
  return {
    ...options,
    client: options.client ?? createSynclineClient({ baseUrl: options.baseUrl }),
    storage: options.storage ?? localKeyStorage(),
  };
}
