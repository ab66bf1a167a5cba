import { createContext, useContext, type ReactElement, type ReactNode } from 'react';
import type { MessageName, SomeMessages } from '../locales/en.js';
import type { KeyturnOptions } from './options.js';
import type { Part } from './theme.js';

interface PartProps<Name extends Part> {
  'data-keyturn': Name;
  className: string | undefined;
}

/** A component's options, and the helpers that its markup needs. */
export interface Config extends Omit<KeyturnOptions, 'onEvent'> {
  /** For `Intl`. */
  lang: string;
  t: (name: MessageName, values?: Record<string, string>) => string;
  part: <Name extends Part>(name: Name, className?: string) => PartProps<Name>;
  /** Theme and language, for each element that may stand alone in a host's page. */
  themeProps: { 'data-keyturn-theme'?: string; lang?: string; dir?: string };
}

/** `Intl` throws on a malformed tag, and a crash would take a new key off the screen. */
function intlTag(lang: string): string {
  try {
    return new Intl.Locale(lang.replace('_', '-')).toString();
  } catch {
    return 'en';
  }
}

/** `defaultMessages` has the English strings of this kind of component. */
export function toConfig<Options extends Omit<KeyturnOptions, 'onEvent'>>(
  options: Options,
  defaultMessages: SomeMessages,
): Options & Config {
  const { locale, messages, classNames, unstyled, theme } = options;
  return {
    ...options,
    lang: intlTag(locale?.lang ?? 'en'),
    t: (name, values) =>
      (messages?.[name] ?? locale?.messages[name] ?? defaultMessages[name]!).replace(
        /\{(\w+)\}/g,
        (placeholder, value: string) => values?.[value] ?? placeholder,
      ),
    part: (name, className) => ({
      'data-keyturn': name,
      className:
        [!unstyled && `keyturn-${name}`, classNames?.[name], className].filter(Boolean).join(' ') ||
        undefined,
    }),
    themeProps: { 'data-keyturn-theme': theme, lang: locale?.lang, dir: locale?.dir },
  };
}

const ConfigContext = /* @__PURE__ */ createContext<Config | undefined>(undefined);

/** Each public component puts one around its markup. */
export function ConfigProvider({ config, children }: { config: Config; children: ReactNode }): ReactElement {
  return <ConfigContext.Provider value={config}>{children}</ConfigContext.Provider>;
}

/** The config of the public component that this is a part of. */
export const useConfig = (): Config => useContext(ConfigContext)!;

/** Session replays leave out an element with one of these classes, and all that is in it. */
export const REPLAY_CLASSES: string[] = ['rr-block', 'ph-no-capture', 'fs-exclude'];

/** Props for an element that holds a key: out of session replays and page translation, left to right. */
export const secretProps = (config: Config, name: Part) =>
  ({
    ...config.part(name, REPLAY_CLASSES.join(' ')),
    'data-sentry-block': '',
    'data-dd-privacy': 'hidden',
    'data-clarity-mask': 'true',
    'data-private': '',
    'data-hj-suppress': '',
    translate: 'no',
    dir: 'ltr',
  }) as const;

/** Props for the box around a field. A host's field is laid out as one block, whatever is in it. */
export const fieldProps = (config: Config, name: 'TextField' | 'Select', className?: string) =>
  ({ ...config.part('key-form', className), 'data-stacked': config.components?.[name] && '' }) as const;
