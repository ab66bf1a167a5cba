import type { ReactElement } from 'react';
import type { ShownState } from '../../core/state.js';
import { RevealStep } from '../../dialog/RevealStep.js';
import type { DialogResult } from '../../dialog/useDialog.js';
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
  const step = { state, dispatch: store.dispatch };
  const name = question?.input.name ?? question?.action.target?.name;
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
      maySaveAgain={!!config.service.adopt}
      onDone={store.close}
    >
      <OldKeyNotice {...step} mayRevoke={!!driver?.canRevokeOld} />
    </RevealStep>
  );
}
