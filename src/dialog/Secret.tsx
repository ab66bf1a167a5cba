import { useEffect, type ReactElement, type RefObject } from 'react';
import { secret, type Config } from '../ui/config.js';
import { copyKeyExactly } from './clipboard.js';

interface SecretProps {
  config: Config;
  part: 'new-key' | 'extra-value';
  label: string;
  value: string;
  codeRef: RefObject<HTMLElement | null>;
}

/** A new key, or what comes with one. It is in no description and no live region, so it is not read aloud unasked. */
export function Secret({ config, part, label, value, codeRef }: SecretProps): ReactElement {
  const isMultiline = /[\r\n]/.test(value);
  useEffect(() => copyKeyExactly(value, codeRef.current!), [value, codeRef]);
  return (
    <code
      {...secret(config, part)}
      ref={codeRef}
      role="textbox"
      aria-readonly
      aria-label={label}
      aria-multiline={isMultiline || undefined}
      tabIndex={0}
      // Inline, since line breaks are part of the key, also when `unstyled`.
      style={isMultiline ? { whiteSpace: 'pre-wrap', textWrap: 'wrap' } : undefined}
    >
      {value}
    </code>
  );
}
