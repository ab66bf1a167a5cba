import { useEffect, useState, type ReactElement } from 'react';
import { adoptPastedKey } from '../../core/service/adopt.js';
import { confirmQuestion } from '../../dialog/confirm.js';
import type { DialogResult } from '../../dialog/useDialog.js';
import { ConfigProvider, toConfig, useConfig } from '../../ui/config.js';
import { KeyForm } from '../../ui/KeyForm.js';
import { callOnRegenerated } from '../onRegenerated.js';
import type { SingleKeyOptions } from '../options.js';
import type { RecoveryProps } from '../Recovery.js';
import { Steps } from '../Steps.js';
import type { Paste } from '../usePaste.js';
import type { RegenerateDialogProps } from '../useRegenerateDialog.js';
import { SingleKeyDriver } from './driver.js';
import type { KnownKey } from './knownKey.js';
import { followKey } from './record.js';
import { SINGLE_KEY_ENGLISH, textsFor } from './texts.js';
import { useCurrentKey } from './useCurrentKey.js';

type SingleKeyDialogResult = DialogResult<SingleKeyOptions, SingleKeyDriver>;

const acceptPaste =
  (options: SingleKeyOptions): Paste['accept'] =>
  (text, isWanted) =>
    adoptPastedKey(options, text, isWanted, (newKey) => void callOnRegenerated(options, newKey));

/** The open dialog for a service's one key. */
export function SingleKeyDialog({ dialog, ...props }: RegenerateDialogProps): ReactElement | null {
  const config = toConfig(useConfig<SingleKeyOptions>(), SINGLE_KEY_ENGLISH);
  const { state, store, driver, question: reason = 'manual' } = dialog as unknown as SingleKeyDialogResult;
  const isAsking = !driver;
  // In the outlet there is no card to bring the key.
  const inOutlet = useCurrentKey(followKey, isAsking && !dialog.currentKey ? config : undefined);
  const { key, isUnread, reload } = dialog.currentKey ?? inOutlet;

  // A question stays about the key that it opened with, whatever is read while it is open.
  const [askedKey, setAskedKey] = useState<KnownKey | null>();
  if (isAsking && !isUnread && askedKey === undefined && key !== undefined) setAskedKey(key);
  if (!isAsking && askedKey !== undefined) setAskedKey(undefined);
  const hasFailedToRead = isAsking && key === undefined && !isUnread;
  useEffect(() => void (hasFailedToRead && reload?.()), [hasFailedToRead, reload]);

  // Its words depend on whether there is a key, so it opens only after the first read. The button has a spinner meanwhile.
  const isWaiting = isAsking && !!isUnread;
  useEffect(() => {
    store.setLoading(isWaiting);
    return () => store.setLoading(false);
  }, [store, isWaiting]);
  if (isWaiting) return null;

  const isFirstKey = !config.service.adopt && (driver ? driver.oldKey : askedKey) === null;
  const [title, text] = textsFor(state, driver, isFirstKey);
  return (
    <ConfigProvider config={config}>
      <Steps
        {...props}
        dialog={dialog}
        title={config.t(title)}
        text={(state.name === 'failed' && state.outcome.message) || config.t(text)}
        isFirstKey={isFirstKey}
        maySaveAgain={!!config.service.adopt}
        onConfirm={() => confirmQuestion(store, (attempt) => new SingleKeyDriver(attempt, reason, askedKey))}
        acceptPaste={acceptPaste(config)}
      />
    </ConfigProvider>
  );
}

/** The card's paste form, for a service that has `adopt` and no key. */
export function SingleKeyPasteForm({ dialog, needsKey, onFocusLost }: RecoveryProps): ReactElement | null {
  const config = toConfig(useConfig<SingleKeyOptions>(), SINGLE_KEY_ENGLISH);
  if (!needsKey) return null;
  return (
    <ConfigProvider config={config}>
      {/* After a save that failed, the person has the key that this page showed them. */}
      <KeyForm
        accept={acceptPaste(config)}
        mayHaveKey={dialog.currentKey?.wasReplacedHere}
        onSaved={onFocusLost}
      />
    </ConfigProvider>
  );
}
