import { useEffect, type ReactElement, type RefObject } from 'react';
import { secretProps, useConfig } from '../ui/config.js';
import { copyKeyExactly } from './copy.js';

interface SecretProps {
  part: 'new-key' | 'extra-value';
  label: string;
  value: string;
  codeRef: RefObject<HTMLElement | null>;
}

/** A new key, or what comes with one. It is in no description and no live region, so it is not read aloud unasked. */
export function Secret({ part, label, value, codeRef }: SecretProps): ReactElement {
  const config = useConfig();
  const isMultiline = /[\r\n]/.test(value);
  useEffect(() => copyKeyExactly(value, codeRef.current!), [value, codeRef]);
  return (
    <code
      {...secretProps(config, part)}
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
