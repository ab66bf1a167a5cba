import { useEffect, type ReactElement } from 'react';
import { DoubtNotice } from '../dialog/DoubtNotice.js';
import { ConfigProvider, toConfig } from '../ui/config.js';
import { announceAfter } from '../ui/dom/announce.js';
import { KeyForm } from '../ui/KeyForm.js';
import type { CardKey } from './cardKey.js';
import type { StoredKeyOptions } from './options.js';
import { SingleKeyPasteForm } from './single/SingleKeyDialog.js';
import { SINGLE_KEY_ENGLISH } from './single/texts.js';
import { useCheckOnMount } from './useCheckOnMount.js';
import { usePaste } from './usePaste.js';
import type { RegenerateDialogProps } from './useRegenerateDialog.js';

export interface CheckAndPasteKeyProps extends RegenerateDialogProps {
  cardKey: CardKey;
  /** The card has no key that works, and the person can paste one. */
  needsKey: boolean;
}

/** The part of the card that finds out whether its key is dead, and offers a way out: Check Again, or a paste form. */
export function CheckAndPasteKey(props: CheckAndPasteKeyProps): ReactElement {
  const { dialog, cardKey, onFocusLost } = props;
  const config = toConfig(dialog.config, SINGLE_KEY_ENGLISH);
  // A service's readable key is the host's, and must never go to Syncline.
  useCheckOnMount(config, dialog.store, config.keyKind === 'stored' ? cardKey.apiKey : undefined);
  // The dialog has closed, and a notice that arrives with its text is not read aloud.
  const revoked = dialog.currentKey?.revoke === 'done' && config.t('keyRevoked');
  useEffect(() => (revoked ? announceAfter(document, revoked) : undefined), [revoked]);
  return (
    <ConfigProvider config={config}>
      {cardKey.state !== 'dead' && (
        <DoubtNotice dialog={dialog} text="keyInDoubt" onFocusLost={onFocusLost} />
      )}
      {config.keyKind === 'service' ? (
        <SingleKeyPasteForm key={dialog.store.id} {...props} config={config} />
      ) : (
        <StoredKeyPasteForm key={dialog.store.id} {...props} config={config} />
      )}
    </ConfigProvider>
  );
}

function StoredKeyPasteForm({
  config,
  dialog,
  cardKey,
  needsKey,
  onFocusLost,
}: CheckAndPasteKeyProps & { config: StoredKeyOptions }): ReactElement | null {
  const paste = usePaste(config, `${config.slot} ${dialog.isOpen}`);
  // The form stays while its key is being saved, though the card no longer needs one.
  if (!needsKey && !paste.isSavingOrFailed) return null;
  const mayHaveKey = cardKey.notice === 'outdated' || cardKey.notice === 'storageUnavailable';
  return <KeyForm accept={paste.accept} mayHaveKey={mayHaveKey} onSaved={onFocusLost} />;
}
