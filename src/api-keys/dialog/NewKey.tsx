import { useRef, type ReactElement } from 'react';
import type { ShownState } from '../../core/state.js';
import { copyKey } from '../../dialog/clipboard.js';
import { RevealStep } from '../../dialog/RevealStep.js';
import { Secret } from '../../dialog/Secret.js';
import type { DialogResult } from '../../dialog/useDialog.js';
import { Button } from '../../ui/Button.js';
import { useConfig } from '../../ui/config.js';
import { scrollIntoViewInDialog } from '../../ui/dom/elements.js';
import type { StatusMessage } from '../../ui/Status.js';
import { useServiceConfig, type ServiceConfig } from '../config.js';
import type { ServiceDriver } from '../model/driver.js';
import { OldKeyNotice } from './OldKeyNotice.js';

interface NewKeyProps {
  dialog: DialogResult<ServiceConfig, ServiceDriver>;
  state: ShownState;
  escapes: number;
}

/** The reveal of a service's key. */
export function NewKey({ dialog, state, escapes }: NewKeyProps): ReactElement {
  const config = useServiceConfig();
  const { t, part } = config;
  const { driver, store, question } = dialog;
  const { newKey, extras = [] } = state;
  const step = { state, dispatch: store.dispatch };
  const name = question?.input.name ?? question?.action.target?.name;
  const labelled = [...extras, { label: t('keyLabel'), value: newKey }];

  const renderExtras = (onCopy: (message: StatusMessage) => void): ReactElement => (
    <>
      {extras.map((extra, index) => (
        <Extra key={index} {...extra} onCopy={onCopy} />
      ))}
      <div {...part('key-label')} aria-hidden>
        {t('keyLabel')}
      </div>
    </>
  );

  return (
    <RevealStep
      {...step}
      escapes={escapes}
      text={
        <>
          {name && <bdi {...part('key-name')}>{`${name} `}</bdi>}
          <span>{t('shownOnce')}</span>
        </>
      }
      fileText={
        extras.length ? labelled.map(({ label, value }) => `${label}\n${value}\n`).join('\n') : undefined
      }
      renderAbove={extras.length ? renderExtras : undefined}
      maySaveAgain={!!config.service.adopt}
      onDone={store.close}
    >
      <OldKeyNotice {...step} mayRevoke={!!driver?.canRevokeOld} />
    </RevealStep>
  );
}

interface ExtraProps {
  label: string;
  value: string;
  onCopy: (message: StatusMessage) => void;
}

/** What comes with a new key, such as an access key id. */
function Extra({ label, value, onCopy }: ExtraProps): ReactElement {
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
