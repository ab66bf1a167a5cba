import { Root, Title } from '@radix-ui/react-dialog';
import type { ReactElement, ReactNode } from 'react';
import { Field, TextQuestion } from '../../src/api-keys/form/Field.js';
import { ConfirmStep } from '../../src/dialog/ConfirmStep.js';
import { ErrorStep } from '../../src/dialog/ErrorStep.js';
import { Panel } from '../../src/dialog/Panel.js';
import { RevealStep } from '../../src/dialog/RevealStep.js';
import { ConfigProvider, toConfig, useConfig } from '../../src/ui/config.js';
import { KeyForm } from '../../src/ui/KeyForm.js';
import { Notice } from '../../src/ui/Notice.js';
import { useOptions } from '../../src/ui/KeyturnProvider.js';
import { SecuritySettings } from '../../src/index.js';
import en from '../../src/locales/en.js';
import { Host, SCOPED } from '../keys/scenario.js';
import { accessField, environmentField } from '../sampleKeys.js';
import { sampleKey } from '../scenario.js';

const NEW_KEY = sampleKey();
const ignore = (): undefined => undefined;

/** The dialog's own markup with no modal around it, since only one modal can be open. */
function StillDialog({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const config = useConfig();
  return (
    <Root open modal={false}>
      <div {...config.part('overlay', 'still')} {...config.themeProps}>
        <div {...config.part('dialog')}>
          <Panel>
            <Title {...config.part('title')}>{title}</Title>
            {children}
          </Panel>
        </div>
      </div>
    </Root>
  );
}

/** The main states at once. */
export function Board(): ReactElement {
  const config = toConfig(useOptions({}), en.messages);
  const { t } = config;
  const step = { dispatch: ignore, onClose: ignore };
  const texts = { text: t('confirmText'), confirm: t('confirm'), pending: '', slow: '' };
  const field = {
    isReadOnly: true,
    focusCount: 0,
    feedback: { text: undefined, tries: 0 },
    onChange: ignore,
    onSubmit: ignore,
  };
  return (
    <ConfigProvider config={config}>
      <div className="board">
        <div>
          <SecuritySettings checkOnMount={false} />
          <StillDialog title={t('confirmTitle')}>
            <ConfirmStep {...step} state={{ name: 'ended' }} texts={texts} onConfirm={ignore} />
          </StillDialog>
        </div>
        <div>
          <StillDialog title={t('revealTitle')}>
            <RevealStep
              {...step}
              state={{ name: 'shown', newKey: NEW_KEY }}
              text={t('shownOnce')}
              escapes={0}
              onDone={ignore}
            />
          </StillDialog>
          <StillDialog title={t('deadTitle')}>
            <ErrorStep
              {...step}
              state={{ name: 'failed', outcome: { code: 'key_lost' } }}
              text={t('oldStopped')}
              next="paste"
            >
              <KeyForm accept={async () => undefined} />
            </ErrorStep>
          </StillDialog>
        </div>
        <div>
          <StillDialog title={t('createTitle')}>
            <ConfirmStep
              {...step}
              state={{ name: 'ended' }}
              texts={{ ...texts, text: t('createText'), confirm: t('create') }}
              isHarmless
              onConfirm={ignore}
            >
              <TextQuestion {...field} part="name-input" label={t('nameLabel')} value="Deploy" />
              <Field {...field} field={environmentField} value="test" />
              <Field {...field} field={accessField} value={['read:projects']} />
            </ConfirmStep>
          </StillDialog>
        </div>
        <div>
          <Host backend={SCOPED} />
          <div {...config.part('root')}>
            <Notice tone="success">{t('revoked', { name: 'CI' })}</Notice>
          </div>
        </div>
      </div>
    </ConfigProvider>
  );
}
