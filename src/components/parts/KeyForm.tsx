import { useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { PasteProblem } from '../../core/held/paste.js';
import { MAX_PASTE_LENGTH } from '../../core/held/pastedText.js';
import { Button } from './Button.js';
import { secret, type Kit } from './kit.js';

interface KeyFormProps {
  kit: Kit;
  /** Takes the pasted text, or gives the reason why not. */
  accept: (text: string, isWanted: () => boolean) => Promise<PasteProblem | undefined>;
  onSaved: () => void;
}

/** The way back in with a missing or dead key. Not a `<form>`: it may stand inside the host's. */
export function KeyForm({ kit, accept, onSaved }: KeyFormProps): ReactElement {
  const { t, part } = kit;
  const id = useId();
  // Uncontrolled: React would copy a controlled value into the `value` attribute.
  const input = useRef<HTMLInputElement>(null);
  const running = useRef(false);
  const [state, setState] = useState<PasteProblem | 'checking'>();
  const isChecking = state === 'checking';
  const problem = isChecking ? undefined : state;

  async function submit(): Promise<void> {
    if (running.current) return;
    running.current = true;
    setState('checking');
    const found = await accept(input.current!.value, () => !!input.current);
    running.current = false;
    setState(found);
    if (!found) onSaved();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) void submit();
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
        {...secret(kit, 'key-input')}
        id={id}
        ref={input}
        type="text"
        form=""
        autoComplete="off"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        aria-invalid={!!problem}
        aria-describedby={`${id}-problem`}
        onKeyDown={onKeyDown}
      />
      <Button kit={kit} part="key-submit" busy={isChecking} onClick={submit}>
        {t('pasteSubmit')}
      </Button>
      <p {...part('key-problem')} id={`${id}-problem`} aria-live="polite" data-state={state}>
        {state ? t(state, { max: MAX_PASTE_LENGTH.toLocaleString(kit.lang) }) : ''}
      </p>
    </div>
  );
}
