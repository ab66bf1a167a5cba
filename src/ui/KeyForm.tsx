import { useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { MAX_PASTE_LENGTH, type PasteFailure } from '../core/pastedText.js';
import { Button } from './Button.js';
import { fieldProps, REPLAY_CLASSES, secretProps, useConfig } from './config.js';
import { announceAfter } from './dom/announce.js';
import { submitOnEnter } from './dom/elements.js';
import { GetKeyLink } from './GetKeyLink.js';
import { TextField } from './TextField.js';

interface KeyFormProps {
  /** Takes the pasted text, or gives the reason why not. */
  accept: (text: string, isWanted: () => boolean) => Promise<PasteFailure | undefined>;
  /** The person has a key that works, or may have, so they are not sent to get a new one. */
  mayHaveKey?: boolean;
  onSaved?: () => void;
}

/** The way back in with a missing or dead key. */
export function KeyForm({ accept, mayHaveKey, onSaved }: KeyFormProps): ReactElement {
  const config = useConfig();
  const { t } = config;
  const id = useId();
  const form = useRef<HTMLDivElement>(null);
  const running = useRef(false);
  const [state, setState] = useState<PasteFailure | 'checking'>();
  const [tries, setTries] = useState(0);
  const isChecking = state === 'checking';
  const failure = isChecking ? undefined : state;
  const name = isChecking ? state : failure?.problem;

  async function submit(): Promise<void> {
    if (running.current) return;
    running.current = true;
    setState('checking');
    const { ownerDocument } = form.current!;
    // Uncontrolled: React would copy a controlled value into the `value` attribute.
    const pasted = form.current!.querySelector<HTMLInputElement>('input,textarea')?.value ?? '';
    const found = await accept(pasted, () => !!form.current);
    running.current = false;
    setState(found);
    setTries((count) => count + 1);
    if (found) return;
    onSaved?.();
    announceAfter(ownerDocument, t('savedStatus'));
  }

  const inputProps = {
    ...secretProps(config, 'key-input'),
    id,
    type: 'text',
    form: '',
    autoComplete: 'off',
    autoCapitalize: 'off',
    autoCorrect: 'off',
    spellCheck: false,
    'aria-invalid': !!failure,
    onKeyDown: (event: KeyboardEvent) => submitOnEnter(event, submit),
  } as const;
  const text = name && (failure?.message ?? t(name, { max: MAX_PASTE_LENGTH.toLocaleString(config.lang) }));
  // A host's field gets none of our classes, so the box around it keeps it out of session replays.
  const className = config.components?.TextField && REPLAY_CLASSES.join(' ');
  return (
    // A host's form listens for these, and would be handed the key.
    <div
      {...fieldProps(config, 'TextField', className)}
      ref={form}
      onChange={(event) => event.stopPropagation()}
      onInput={(event) => event.stopPropagation()}
    >
      <TextField
        label={t('pasteLabel')}
        inputProps={inputProps}
        feedback={{ text, tries, state: name, dir: failure?.message && 'auto' }}
        action={
          <Button part="key-submit" variant="primary" busy={isChecking} onClick={submit}>
            {t('pasteSubmit')}
          </Button>
        }
      />
      {!mayHaveKey && <GetKeyLink />}
    </div>
  );
}
