import { useEffect, type ReactElement } from 'react';
import type { SlotOptions } from '../core/page/page.js';
import { recordOf, updateSlot } from '../core/storage/slot.js';
import { keyWorks } from '../core/storedKeyDriver.js';
import { withClient } from '../core/synclineClient.js';
import { ConfigProvider, toConfig, useConfig } from '../ui/config.js';
import { KeyForm } from '../ui/KeyForm.js';
import type { CardKey } from './cardKey.js';
import type { StoredKeyOptions } from './options.js';
import { SingleKeyPasteForm } from './single/SingleKeyDialog.js';
import { REGENERATE_ENGLISH } from './Steps.js';
import { usePaste } from './usePaste.js';
import type { RegenerateDialogProps } from './useRegenerateDialog.js';

export interface PasteFormProps extends RegenerateDialogProps {
  cardKey: CardKey;
  /** The card has no key that works, or has a service, whose key is read only once this module is there. */
  needsKey: boolean;
}

/** By their stores, the cards that have made their check. A host's `Card` may mount its children anew. */
const checkedCards = /* @__PURE__ */ new WeakSet<object>();

/** The card's way out of a missing or dead key. */
export function PasteForm(props: PasteFormProps): ReactElement {
  const Form = useConfig<SlotOptions>().keyKind === 'service' ? SingleKeyPasteForm : StoredKeyPasteForm;
  return <Form key={props.dialog.store.id} {...props} />;
}

/** `checkOnMount` is done here too, since both need the client. */
function StoredKeyPasteForm({ dialog, cardKey, needsKey, onFocusLost }: PasteFormProps): ReactElement | null {
  const { apiKey, notice } = cardKey;
  const config = toConfig(useConfig<StoredKeyOptions>(), REGENERATE_ENGLISH);
  const paste = usePaste(config, `${config.slot} ${dialog.isOpen}`);
  useEffect(() => {
    if (!apiKey || config.checkOnMount === false || checkedCards.has(dialog.store)) return;
    checkedCards.add(dialog.store);
    const wasDead = recordOf(config.slot).isKeyDead[apiKey];
    void keyWorks(withClient(config), apiKey).then((works) => {
      if (dialog.store.hasUnmounted) return;
      // A late "it works" must not overrule an attempt that has found the key dead since.
      if (works === false || (works && wasDead))
        updateSlot(config.slot, { type: 'checked', key: apiKey, isDead: !works });
    });
  });

  // The form stays while its key is being saved, though the card no longer needs one.
  if (!needsKey && !paste.isSavingOrFailed) return null;
  return (
    <ConfigProvider config={config}>
      <KeyForm
        accept={paste.accept}
        mayHaveKey={notice === 'outdated' || notice === 'storageUnavailable'}
        onSaved={onFocusLost}
      />
    </ConfigProvider>
  );
}
