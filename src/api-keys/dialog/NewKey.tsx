import type { ReactElement } from 'react';
import type { ShownState } from '../../core/state.js';
import { RevealStep } from '../../dialog/RevealStep.js';
import type { DialogResult } from '../../dialog/useDialog.js';
import { bringIntoSight } from '../../ui/dom/sight.js';
import { Notice } from '../../ui/Notice.js';
import type { StatusMessage } from '../../ui/Status.js';
import { useServiceConfig, type ServiceConfig } from '../config.js';
import type { ServiceDriver } from '../model/driver.js';
import { Extra } from './Extra.js';
import { OldKeyNotice } from './OldKeyNotice.js';

interface NewKeyProps {
  dialog: DialogResult<ServiceConfig, ServiceDriver>;
  state: ShownState;
  escapes: number;
}

const WARNINGS = {
  expired: 'newKeyExpired',
  disabled: 'newKeyDisabled',
  otherValues: 'newKeyOtherValues',
  permanent: 'newKeyPermanent',
  unlisted: 'newKeyNotInList',
} as const;

/** The reveal of a service's key. */
export function NewKey({ dialog, state, escapes }: NewKeyProps): ReactElement {
  const config = useServiceConfig();
  const { t, part } = config;
  const { driver, store, question } = dialog;
  const { newKey, extras = [], newKeyWarning } = state;
  const step = { state, dispatch: store.dispatch };
  const name = question?.answers.name ?? question?.act.target?.name;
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
      {newKeyWarning && (
        <Notice tone="warning" role="alert" data-state={newKeyWarning}>
          <span ref={bringIntoSight}>{t(WARNINGS[newKeyWarning])}</span>
        </Notice>
      )}
      <OldKeyNotice {...step} mayRevoke={!!driver?.canRevokeOld} />
    </RevealStep>
  );
}
