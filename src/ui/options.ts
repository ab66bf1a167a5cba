import type { QueryClientOptions } from '../core/page/page.js';
import type { AuditOptions, KeyClient, StorageOption } from '../core/types.js';
import type { Locale, SomeMessages } from '../locales/en.js';
import type { KeyturnComponents } from './host/types.js';
import type { Part } from './theme.js';

/** Which key, and who hears of it. */
interface ClientAndStorageOptions extends Omit<AuditOptions, 'reason'>, QueryClientOptions {
  /**
   * Where Syncline is. May be relative, and may end in a slash.
   * It wins over the `client` of a provider above it, a simulator's too: requests then go to this address.
   * @default https://api.syncline.run
   */
  baseUrl?: string;
  /**
   * A client for another service, or for platform keys. Wins over a `baseUrl` that is beside it or above it.
   * @default createSynclineClient()
   */
  client?: KeyClient;
  /**
   * Where the key is kept.
   * @default localKeyStorage()
   */
  storage?: StorageOption;
  /** Called once per new key, regenerated or pasted, after the save or its failure. Not after `clear()`. */
  onRegenerated?: (apiKey: string) => unknown;
}

export interface RegenerateKeyOptions extends ClientAndStorageOptions, AuditOptions {}

/** The options of every component and of the provider. */
export interface KeyturnOptions extends ClientAndStorageOptions {
  /**
   * Whether `SecuritySettings` asks the service once if the stored key works.
   * @default true
   */
  checkOnMount?: boolean;
  /** Called once for each new key, after Done, also in the outlet. From then on it is safe to refresh or navigate. */
  onDone?: () => unknown;
  /**
   * The reminder shows once the key is more than this many days old.
   * @default 90
   */
  maxAgeDays?: number;
  /**
   * How the card shows the stored key.
   * @default its prefix and last four characters
   */
  maskKey?: (key: string) => string;
  /** Where a person gets a new key. It becomes a link, if it is an http, https or relative address. */
  getKeyUrl?: string;
  /**
   * The level of the card's heading.
   * @default 2
   */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6;
  /**
   * A module from `keyturn/locales/*`.
   * @default English
   */
  locale?: Locale;
  /** Overrides for single strings. */
  messages?: SomeMessages;
  /**
   * Forces a colour scheme. By default the kit follows the page's `color-scheme`.
   */
  theme?: 'light' | 'dark' | 'system';
  /** A class for the component's outermost part. */
  className?: string;
  /** A class per part. */
  classNames?: Partial<Record<Part, string>>;
  /** Your own button, field, select and so on, in place of ours. It may be built inline. */
  components?: KeyturnComponents;
  /**
   * Leaves out the `keyturn-*` classes.
   * @default false
   */
  unstyled?: boolean;
  /**
   * Where the dialog is portalled.
   * @default body, or the host's own modal
   */
  container?: Element | DocumentFragment | null;
}
