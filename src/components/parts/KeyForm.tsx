import { useId, useRef, useState, type ReactElement } from 'react';
import { MAX_PASTE_LENGTH, type PasteFailure } from '../../core/pastedText.js';
import { announceAfter } from '../dom/announce.js';
import { submitOnEnter } from '../dom/enter.js';
import { Button } from './Button.js';
import { FieldProblem } from './FieldProblem.js';
import { GetKeyLink } from './GetKeyLink.js';
import { secret, type Config } from './config.js';

interface KeyFormProps {
  config: Config;
  /** Takes the pasted text, or gives the reason why not. */
  accept: (text: string, isWanted: () => boolean) => Promise<PasteFailure | undefined>;
  /** The person already has the key to paste, so they are not sent to get one. */
  hasNewerKey?: boolean;
  onSaved?: () => void;
}

/** The way back in with a missing or dead key. */
export function KeyForm({ config, accept, hasNewerKey, onSaved }: KeyFormProps): ReactElement {
  const { t, part } = config;
  const id = useId();
  // Uncontrolled: React would copy a controlled value into the `value` attribute.
  const input = useRef<HTMLInputElement>(null);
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
    const { value, ownerDocument } = input.current!;
    const found = await accept(value, () => !!input.current);
    running.current = false;
    setState(found);
    setTries((count) => count + 1);
    if (found) return;
    onSaved?.();
    announceAfter(ownerDocument, t('savedStatus'));
  }

  return (
    // A host's form listens for these, and would be handed the key.
    <div
      {...part('key-form')}
      onChange={(event) => event.stopPropagation()}
      onInput={(event) => event.stopPropagation()}
    >
      <label {...part('key-label')} htmlFor={id}>
        {t('pasteLabel')}
      </label>
      <input
        {...secret(config, 'key-input')}
        id={id}
        ref={input}
        type="text"
        form=""
        autoComplete="off"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        aria-invalid={!!failure}
        aria-errormessage={`${id}-problem`}
        onKeyDown={(event) => submitOnEnter(event, submit)}
      />
      <Button config={config} part="key-submit" busy={isChecking} onClick={submit}>
        {t('pasteSubmit')}
      </Button>
      <FieldProblem
        config={config}
        id={`${id}-problem`}
        text={name && (failure?.message ?? t(name, { max: MAX_PASTE_LENGTH.toLocaleString(config.lang) }))}
        tries={tries}
        state={name}
        dir={failure?.message && 'auto'}
      />
      {!hasNewerKey && <GetKeyLink config={config} />}
    </div>
  );
}
