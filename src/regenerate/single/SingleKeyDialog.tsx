import { useEffect, useState, type ReactElement } from 'react';
import { MINUTE_MS } from '../../core/age.js';
import { adoptPastedKey } from '../../core/service/adopt.js';
import { confirmQuestion } from '../../dialog/confirm.js';
import { lastUseText } from '../../dialog/lastUse.js';
import type { DialogProps } from '../../dialog/useDialog.js';
import { ConfigProvider, toConfig } from '../../ui/config.js';
import { KeyForm } from '../../ui/KeyForm.js';
import { useNow } from '../../ui/time.js';
import { callOnRegenerated } from '../onRegenerated.js';
import type { SingleKeyOptions } from '../options.js';
import { Steps } from '../Steps.js';
import type { Paste } from '../usePaste.js';
import type { RegenerateDialogProps, RegenerateDialogResult } from '../useRegenerateDialog.js';
import type { SingleKeyDriver } from './baseDriver.js';
import { NewKeyDriver } from './driver.js';
import type { KnownKey } from './knownKey.js';
import { followKey, isKnownAs } from './record.js';
import { RevokeDriver } from './revokeDriver.js';
import { QUESTION_TEXTS, SINGLE_KEY_ENGLISH, stepTexts } from './texts.js';
import { useCurrentKey } from './useCurrentKey.js';

export type SingleKeyDialogResult = RegenerateDialogResult<SingleKeyOptions, SingleKeyDriver>;

const acceptPaste =
  (options: SingleKeyOptions): Paste['accept'] =>
  (text, isWanted) =>
    adoptPastedKey(options, text, isWanted, (newKey) => void callOnRegenerated(options, newKey));

/** The open dialog for a service's one key. */
export function SingleKeyDialog({
  dialog,
  ...props
}: DialogProps<SingleKeyDialogResult>): ReactElement | null {
  const config = toConfig(dialog.config, SINGLE_KEY_ENGLISH);
  const { state, store, driver, question = 'manual' } = dialog;
  const isAsking = !driver;
  // In the outlet there is no card to bring the key.
  const inOutlet = useCurrentKey(followKey, isAsking && !dialog.currentKey ? config : undefined);
  const { key, isUnread, revoke, reload } = dialog.currentKey ?? inOutlet;

  // A question stays about the key that it opened with, whatever is read while it is open.
  const [askedKey, setAskedKey] = useState<KnownKey | null>();
  if (isAsking && !isUnread && askedKey === undefined && key !== undefined) setAskedKey(key);
  if (!isAsking && askedKey !== undefined) setAskedKey(undefined);
  // The card's last read may have failed, or be too old to say when the key was last used.
  const [needsRead] = useState(isAsking && !isUnread && (key === undefined || !!key?.hasLastUsedField));
  useEffect(() => void (needsRead && reload?.()), [needsRead, reload]);
  const now = useNow(MINUTE_MS, key);
  // An earlier revoke has landed late, under the question of Try Again.
  const isAlreadyRevoked = isAsking && question === 'revoke' && revoke === 'done';
  useEffect(() => void (isAlreadyRevoked && store.close()), [isAlreadyRevoked, store]);

  // Its words depend on whether there is a key, so it opens only after the first read. The button has a spinner meanwhile.
  const isWaiting = isAsking && !!isUnread;
  useEffect(() => {
    store.setLoading(isWaiting);
    return () => store.setLoading(false);
  }, [store, isWaiting]);
  if (isWaiting) return null;

  const { t, service } = config;
  const oldKey = driver ? driver.oldKey : askedKey;
  const isFirstKey = question !== 'revoke' && oldKey === null && !service.adopt;
  const firstKeyKind = service.readable ? 'createReadable' : 'create';
  const kind = question === 'revoke' ? question : isFirstKey ? firstKeyKind : 'regenerate';
  const { confirm, pending, slow } = QUESTION_TEXTS[kind];
  const usedAt = (oldKey && key && isKnownAs(oldKey, key) ? key : oldKey)?.lastUsedAt;
  const Driver = question === 'revoke' ? RevokeDriver : NewKeyDriver;
  return (
    <ConfigProvider config={config}>
      <Steps
        {...props}
        {...stepTexts(config, kind, state, driver)}
        dialog={dialog}
        question={{
          confirm: t(confirm),
          pending: t(pending),
          slow: t(slow),
          warning: lastUseText(config, usedAt, now),
        }}
        isFirstKey={isFirstKey}
        maySaveAgain={!!service.adopt}
        onConfirm={() => confirmQuestion(store, (attempt) => new Driver(attempt, question, askedKey))}
        acceptPaste={acceptPaste(config)}
      />
    </ConfigProvider>
  );
}

/** The card's paste form, for a service that has `adopt` and no key. */
export function SingleKeyPasteForm({
  config,
  dialog,
  needsKey,
  onFocusLost,
}: RegenerateDialogProps & { config: SingleKeyOptions; needsKey: boolean }): ReactElement | null {
  // After a save that failed, the person has the key that this page showed them.
  const mayHaveKey = dialog.currentKey?.wasChangedHere && !dialog.currentKey.revoke;
  return needsKey ? (
    <KeyForm accept={acceptPaste(config)} mayHaveKey={mayHaveKey} onSaved={onFocusLost} />
  ) : null;
}
