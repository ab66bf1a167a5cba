import { useRef, type ReactElement } from 'react';
import { copyKey } from '../../dialog/clipboard.js';
import { Secret } from '../../dialog/Secret.js';
import { Button } from '../../ui/Button.js';
import { useConfig } from '../../ui/config.js';
import { bringIntoSight } from '../../ui/dom/sight.js';
import type { StatusMessage } from '../../ui/Status.js';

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
    if (!isCopied) bringIntoSight(code.current);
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
