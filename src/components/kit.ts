import { useOptions, type KeyturnOptions, type Resolved } from '../hooks/options.js';
import en, { type Messages } from '../locales/en.js';
import type { Part } from '../theme.js';
import { intlTag } from './format.js';

interface PartProps {
  'data-keyturn': Part;
  className: string | undefined;
}

/** A component's options, and the helpers that its markup needs. */
export interface Kit extends Resolved<KeyturnOptions> {
  /** For `Intl`. */
  lang: string;
  t: (name: keyof Messages, values?: Record<string, string>) => string;
  part: (name: Part, className?: string) => PartProps;
  /** Theme and language, for each element that may stand alone in a host's page. */
  scope: { 'data-keyturn-theme'?: string; lang?: string; dir?: string };
}

export function useKit(props: KeyturnOptions): Kit {
  const options = useOptions(props);
  const { locale, messages, classNames, unstyled, theme } = options;
  return {
    ...options,
    lang: intlTag((locale ?? en).lang),
    t: (name, values) =>
      (messages?.[name] ?? locale?.messages[name] ?? en.messages[name]).replace(
        /\{(\w+)\}/g,
        (placeholder, value: string) => values?.[value] ?? placeholder,
      ),
    part: (name, className) => ({
      'data-keyturn': name,
      className:
        [!unstyled && `keyturn-${name}`, classNames?.[name], className].filter(Boolean).join(' ') ||
        undefined,
    }),
    scope: { 'data-keyturn-theme': theme, lang: locale?.lang, dir: locale?.dir },
  };
}

/** Props for an element that holds a key: out of session replays and page translation, left to right. */
export const secret = (kit: Kit, name: Part) =>
  ({
    ...kit.part(name, 'rr-block ph-no-capture fs-exclude'),
    'data-sentry-block': '',
    'data-dd-privacy': 'hidden',
    'data-clarity-mask': 'true',
    'data-private': '',
    'data-hj-suppress': '',
    translate: 'no',
    dir: 'ltr',
  }) as const;
