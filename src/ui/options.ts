import type { QueryClientOptions } from '../core/page/page.js';
import type { AuditOptions, KeyClient, StorageOption } from '../core/types.js';
import type { Locale, SomeMessages } from '../locales/en.js';
import type { KeyturnComponents } from './host/types.js';
import type { Part } from './theme.js';

/** Which key, and who hears of it. */
interface ClientAndStorageOptions extends Omit<AuditOptions, 'reason'>, QueryClientOptions {
  /**
   * Where Syncline is. May be relative, and may end in a slash. Default `https://api.syncline.run`.
   * It wins over the `client` of a provider above it, a simulator's too: requests then go to this address.
   */
  baseUrl?: string;
  /** A client for another service, or for platform keys. Wins over a `baseUrl` that is beside it or above it. */
  client?: KeyClient;
  /** Where the key is kept. Default `localKeyStorage()`. */
  storage?: StorageOption;
  /** Called once per new key, regenerated or pasted, after the save or its failure. Not after `clear()`. */
  onRegenerated?: (apiKey: string) => unknown;
}

export interface RegenerateKeyOptions extends ClientAndStorageOptions, AuditOptions {}

/** The options of every component and of the provider. */
export interface KeyturnOptions extends ClientAndStorageOptions {
  /** Whether `SecuritySettings` asks the service once if the stored key works. Default true. */
  checkOnMount?: boolean;
  /** The reminder shows once the key is more than this many days old. Default 90. */
  maxAgeDays?: number;
  /** How the card shows the stored key. Default: its prefix and last four characters. */
  maskKey?: (key: string) => string;
  /** Where a person gets a new key. It becomes a link, if it is an http, https or relative address. */
  getKeyUrl?: string;
  /** The level of the card's heading. Default 2. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6;
  /** A module from `keyturn/locales/*`. Default English. */
  locale?: Locale;
  /** Overrides for single strings. */
  messages?: SomeMessages;
  /** By default the kit follows the page's `color-scheme`. */
  theme?: 'light' | 'dark' | 'system';
  /** A class for the component's outermost part. */
  className?: string;
  /** A class per part. */
  classNames?: Partial<Record<Part, string>>;
  /** Your own button, field, select and so on, in place of ours. It may be built inline. */
  components?: KeyturnComponents;
  /** Leaves out the `keyturn-*` classes. */
  unstyled?: boolean;
  /** Where the dialog is portalled. Default: where the component stands if that is in a layer of the host's, else `body`. */
  container?: Element | DocumentFragment | null;
}
