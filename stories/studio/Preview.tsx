import { Root, Title } from '@radix-ui/react-dialog';
import { useState, type ReactElement, type ReactNode } from 'react';
import { ConfirmStep } from '../../src/components/dialog/ConfirmStep.js';
import { ErrorStep } from '../../src/components/dialog/ErrorStep.js';
import { RevealStep } from '../../src/components/dialog/RevealStep.js';
import { KeyForm } from '../../src/components/parts/KeyForm.js';
import { withKit } from '../../src/components/parts/kit.js';
import { useOptions } from '../../src/hooks/useOptions.js';
import { SecuritySettings, type Messages } from '../../src/index.js';
import en from '../../src/locales/en.js';
import { createWorld, SAMPLE_KEY } from '../scenario.js';
import type { Theme } from './fields.js';
import { asProperties } from './resolve.js';

const stay = (): void => undefined;

/** The live card, and the real markup of each dialog step held still: a modal shows only one. */
export function Preview({ theme, children }: { theme: Theme; children: ReactNode }): ReactElement {
  const [{ client, storage }] = useState(() => createWorld({ ageDays: 104 }));
  const kit = withKit(useOptions({}), en.messages);
  const { t } = kit;
  const still = { kit, dispatch: stay, onClose: stay, onConfirm: stay, onDone: stay };
  const words = { text: t('confirmText'), confirm: t('confirm'), pending: t('pending'), slow: t('slow') };

  const step = (name: string, title: keyof Messages, body: ReactNode): ReactElement => (
    <Root>
      <div {...kit.part('overlay')} {...kit.scope} data-preview={name}>
        <div {...kit.part('dialog')}>
          <Title {...kit.part('title')}>{kit.t(title)}</Title>
          {body}
        </div>
      </div>
    </Root>
  );

  return (
    <div className="preview" style={asProperties(theme)}>
      {children}
      <SecuritySettings client={client} storage={storage} />
      {step(
        'reveal',
        'revealTitle',
        <RevealStep
          {...still}
          state={{ name: 'shown', save: 'failed' }}
          newKey={SAMPLE_KEY}
          text={t('revealText')}
        />,
      )}
      {step('confirm', 'confirmTitle', <ConfirmStep {...still} state={{ name: 'ended' }} words={words} />)}
      {step('pending', 'confirmTitle', <ConfirmStep {...still} state={{ name: 'sending' }} words={words} />)}
      {step(
        'error',
        'deadTitle',
        <ErrorStep
          {...still}
          state={{ name: 'failed' }}
          outcome={{ code: 'key_lost' }}
          text={t('key_lost')}
          next="paste"
        >
          <KeyForm kit={kit} accept={async () => ({ problem: 'pasteRefused' })} onSaved={stay} />
        </ErrorStep>,
      )}
    </div>
  );
}
