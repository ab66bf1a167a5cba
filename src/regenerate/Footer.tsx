import type { ReactElement } from 'react';
import type { MessageName } from '../locales/en.js';
import { Button } from '../ui/Button.js';
import type { CardKey } from './cardKey.js';
import { canRevoke, isReadOnly, type CardOptions } from './options.js';
import type { RegenerateDialogProps } from './useRegenerateDialog.js';

/** What pressing the trigger does, or while a request is open, that it is. */
function noteOf(options: CardOptions, isFirstKey: boolean | undefined, isPending: boolean): MessageName {
  if (isPending && canRevoke(options)) return 'keysPending';
  if (isPending) return isFirstKey ? 'creating' : 'pending';
  if (!isFirstKey) return 'warning';
  return options.keyKind === 'service' && options.service.readable ? 'readableNote' : 'keysNote';
}

/** The card's buttons, which a service's members decide. With none, there is no footer. */
export function Footer({
  dialog,
  cardKey,
}: RegenerateDialogProps & { cardKey: CardKey }): ReactElement | null {
  const { config } = dialog;
  const { t, part } = config;
  const { state, isFirstKey } = cardKey;
  const hasTrigger = !isReadOnly(config);
  const hasRevoke = canRevoke(config) && state === 'ready';
  if (!hasTrigger && !hasRevoke) return null;
  const isOpeningRevoke = dialog.isOpening && dialog.question === 'revoke';
  return (
    <div {...part('footer')}>
      {hasTrigger && (
        <p {...part('warning')}>{t(noteOf(config, isFirstKey, dialog.isSending && !dialog.isOpen))}</p>
      )}
      {hasRevoke && (
        <Button
          part="revoke"
          variant="quiet"
          data-tone="danger"
          aria-haspopup="dialog"
          busy={isOpeningRevoke}
          onClick={() => dialog.store.ask('revoke')}
        >
          {t('revokeKey')}
        </Button>
      )}
      {hasTrigger && (
        <Button
          part="trigger"
          aria-haspopup="dialog"
          busy={dialog.isOpening && !isOpeningRevoke}
          inactive={state !== 'ready' && !isFirstKey && !dialog.isSending && !dialog.doubt}
          onClick={() => dialog.store.ask('manual')}
        >
          {t(isFirstKey ? 'createKey' : 'regenerate')}
        </Button>
      )}
    </div>
  );
}
