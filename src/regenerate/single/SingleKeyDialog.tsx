import { useEffect, useState, type ReactElement } from 'react';
import { adoptPastedKey } from '../../core/service/adopt.js';
import { confirmQuestion } from '../../dialog/confirm.js';
import type { DialogResult } from '../../dialog/useDialog.js';
import { ConfigProvider, toConfig, useConfig } from '../../ui/config.js';
import { KeyForm } from '../../ui/KeyForm.js';
import type { CardKey } from '../cardKey.js';
import { callOnRegenerated } from '../onRegenerated.js';
import type { SingleKeyOptions } from '../options.js';
import { Steps } from '../Steps.js';
import type { Paste } from '../usePaste.js';
import type { RegenerateDialogProps } from '../useRegenerateDialog.js';
import { UNDESCRIBED_KEY, type KnownKey } from './current.js';
import { SingleKeyDriver } from './driver.js';
import { replacementsIn } from './replaced.js';
import { SINGLE_KEY_ENGLISH, textsFor } from './texts.js';
import { useCurrentKey, type CurrentKeyResult } from './useCurrentKey.js';

type SingleKeyDialogResult = DialogResult<SingleKeyOptions, SingleKeyDriver>;

/** For a key that has dates and no hint. */
const NO_HINT = '••••••••';

function describeKey({ status, key, reload }: CurrentKeyResult, canCreate: boolean): CardKey {
  if (status === 'loading') return { state: status };
  if (status === 'signed_out') return { state: status, notice: 'keySignedOut', reload };
  const { hint, createdAt, lastUsedAt, identity } = key ?? UNDESCRIBED_KEY;
  const dates: CardKey['dates'] = [];
  if (createdAt) dates.push(['createdAt', createdAt]);
  if (lastUsedAt) dates.push(['lastUsedAt', lastUsedAt]);
  const row = (hint || dates.length > 0) && { hint: hint ?? NO_HINT, dates };
  if (status === 'error') return { state: status, ...row, notice: 'keyError', reload };
  if (!key) return { state: 'empty', notice: canCreate ? 'noKeyYet' : 'noKey', isFirstKey: canCreate };
  return { state: 'ready', ...row, age: createdAt && { since: createdAt, identity } };
}

const acceptPaste =
  (options: SingleKeyOptions): Paste['accept'] =>
  (text, isWanted) =>
    adoptPastedKey(options, text, isWanted, (newKey) => void callOnRegenerated(options, newKey));

/** The dialog for a service's one key. Open or closed, it reads that key for its component. */
export function SingleKeyDialog({ dialog, ...props }: RegenerateDialogProps): ReactElement | null {
  const config = toConfig(useConfig<SingleKeyOptions>(), SINGLE_KEY_ENGLISH);
  const { state, store, driver, question: reason = 'manual' } = dialog as unknown as SingleKeyDialogResult;
  const { onRead } = dialog;
  const { slot } = config;
  const canCreate = !config.service?.adopt;
  const { status, key, isUnread, reload } = useCurrentKey(config, store.place === 'card');
  useEffect(
    () => onRead?.({ ...describeKey({ status, key, reload }, canCreate), slot, english: SINGLE_KEY_ENGLISH }),
    [onRead, status, key, reload, canCreate, slot],
  );

  // A question stays about the key that it opened with, whatever is read while it is open.
  const isAsking = dialog.isOpen && !driver;
  const [askedKey, setAskedKey] = useState<KnownKey | null>();
  if (isAsking && askedKey === undefined && key !== undefined) setAskedKey(key);
  if (!isAsking && askedKey !== undefined) setAskedKey(undefined);
  const needsRead = isAsking && key === undefined;
  useEffect(() => void (needsRead && reload()), [needsRead, reload]);

  // Its words depend on whether there is a key, so it opens only after the first read. The button has a spinner meanwhile.
  const isWaiting = isAsking && !!isUnread;
  useEffect(() => store.setLoading(isWaiting), [store, isWaiting]);
  if (!dialog.isOpen || isWaiting) return null;

  const isFirstKey = canCreate && (driver ? driver.oldKey : askedKey) === null;
  const [title, text] = textsFor(state, driver, isFirstKey);
  return (
    <ConfigProvider config={config}>
      <Steps
        {...props}
        dialog={dialog}
        title={config.t(title)}
        text={(state.name === 'failed' && state.outcome.message) || config.t(text)}
        isFirstKey={isFirstKey}
        maySaveAgain={!!config.service?.adopt}
        onConfirm={() => confirmQuestion(store, (attempt) => new SingleKeyDriver(attempt, reason, askedKey))}
        acceptPaste={acceptPaste(config)}
      />
    </ConfigProvider>
  );
}

/** The card's paste form, for a service that has `adopt` and no key. */
export function SingleKeyPasteForm({
  dialog,
  cardKey,
  onFocusLost,
}: RegenerateDialogProps & { cardKey: CardKey }): ReactElement | null {
  const config = useConfig<SingleKeyOptions>();
  if (cardKey.notice !== 'noKey' || dialog.isOpen) return null;
  // After a save that failed, the person has the key that this page showed them.
  return (
    <KeyForm accept={acceptPaste(config)} mayHaveKey={!!replacementsIn(config.slot)} onSaved={onFocusLost} />
  );
}
