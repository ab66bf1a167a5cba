import { createContext, useContext, type ReactElement, type ReactNode } from 'react';
import type { KeyField } from '../core/service/types.js';
import type { OutletOptions } from '../dialog/OutletDialog.js';
import type { MessageName } from '../locales/en.js';
import { ConfigProvider, type Config } from '../ui/config.js';
import type { ServiceOptions } from './model/account.js';
import { MAX_LABEL, type Row } from './model/rows.js';

export type ServiceConfig = Config &
  OutletOptions &
  ServiceOptions & {
    /** What is wrong with the service's `names` or `fields`. */
    mistake: string | undefined;
    /** The service's, or none while they have a mistake. */
    fields: KeyField[];
  };

const ServiceConfigContext = /* @__PURE__ */ createContext<ServiceConfig | undefined>(undefined);

/** Gives `config` to the list's own parts, and to the buttons and notices that every card has. */
export function ServiceConfigProvider(props: { config: ServiceConfig; children: ReactNode }): ReactElement {
  return (
    <ServiceConfigContext.Provider value={props.config}>
      <ConfigProvider {...props} />
    </ServiceConfigContext.Provider>
  );
}

export const useServiceConfig = (): ServiceConfig => useContext(ServiceConfigContext)!;

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u202a-\u202e\u2066-\u2069]/;

/** What tells a key from others of its name: its hint, and its id where that is not enough. */
export function hintOf({ id, name, hint, isLookalike }: Row): string | undefined {
  if (hint) return isLookalike ? `${hint} #${id}` : hint;
  return isLookalike || !name ? id : undefined;
}

/** Says which key, within a sentence. */
export function labelOf({ t, locale }: Config, row: Row): string {
  const letters = [...(row.name ?? t('title'))];
  const short = letters.length > MAX_LABEL ? `${letters.slice(0, MAX_LABEL).join('')}…` : letters.join('');
  // A name or hint that runs the other way must not reorder the sentence around it.
  const isolate = (text: string): string =>
    locale?.dir === 'rtl' || RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text;
  const hint = hintOf(row);
  return hint ? `${isolate(short)} (${isolate(hint)})` : isolate(short);
}

/** What is said of a key that was never shown. It advises only what the service can do. */
export function unseenKeyText(
  { t, service }: ServiceConfig,
  withRevoke: MessageName,
  plain: MessageName,
): string {
  if (service.revoke) return t(withRevoke);
  return service.regenerate ? `${t(plain)} ${t('regenerateUnseen')}` : t(plain);
}
