import { useRef, type ReactElement } from 'react';
import { Button } from '../ui/Button.js';
import { useConfig } from '../ui/config.js';
import { scrollIntoViewInDialog } from '../ui/dom/elements.js';
import type { StatusMessage } from '../ui/Status.js';
import { copyKey } from './copy.js';
import { Secret } from './Secret.js';

interface ExtraProps {
  label: string;
  value: string;
  onCopy: (message: StatusMessage) => void;
}

/** What comes with a new key, such as an access key id. */
export function Extra({ label, value, onCopy }: ExtraProps): ReactElement {
  const { t, part } = useConfig();
  const code = useRef<HTMLElement>(null);

  async function copy(): Promise<void> {
    const isCopied = await copyKey(value, code.current!);
    if (!isCopied) scrollIntoViewInDialog(code.current);
    // No green tick: the key itself is still to be saved.
    onCopy({
      text: t(isCopied ? 'extraCopied' : 'extraCopyFailed', { label }),
      tone: isCopied ? 'neutral' : 'danger',
    });
  }

  return (
    <div {...part('extra')}>
      <div {...part('key-label')}>
        <bdi>{label}</bdi>
      </div>
      <Secret part="extra-value" label={label} value={value} codeRef={code} />
      <Button part="copy-extra" icon="copy" aria-label={`${t('copy')} ${label}`} onClick={copy}>
        {t('copy')}
      </Button>
    </div>
  );
}
