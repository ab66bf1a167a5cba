import { Description } from '@radix-ui/react-dialog';
import type { ReactElement } from 'react';
import type { RegenerateKeyResult } from '../hooks/useRegenerateKey.js';
import { Button } from './Button.js';
import type { Kit } from './kit.js';

interface ConfirmStepProps {
  kit: Kit;
  flow: RegenerateKeyResult;
  onClose: () => void;
}

/** Confirm and pending share their markup, so that the pressed button keeps its focus. */
export function ConfirmStep({ kit, flow, onClose }: ConfirmStepProps): ReactElement {
  const { t, part } = kit;
  const { isPending, isSlow } = flow;
  return (
    <>
      <Description {...part('description')}>{t('confirmText')}</Description>
      <p {...part('status')} role="status">
        {isPending ? t(isSlow ? 'slow' : 'pending') : ''}
      </p>
      <div {...part('actions')}>
        <Button kit={kit} part="cancel" data-autofocus inactive={isPending && !isSlow} onClick={onClose}>
          {t(isSlow ? 'close' : 'cancel')}
        </Button>
        <Button kit={kit} part="confirm" busy={isPending} onClick={flow.regenerate}>
          {t('confirm')}
        </Button>
      </div>
    </>
  );
}
