// The hook brings no Radix and no CSS. You must ask the person first, and hide the key from session replay.
import { useRegenerateKey } from 'keyturn';

export function Regenerate() {
  const { regenerate, reset, isPending, newKey, saveState, error } = useRegenerateKey();
  if (newKey) {
    return (
      <div>
        <code translate="no">{newKey}</code>
        {saveState === 'failed' && <p role="alert">Not saved. Copy it now.</p>}
        <button onClick={reset}>I have saved it</button>
      </div>
    );
  }
  return (
    <div>
      <button aria-disabled={isPending} onClick={() => confirm('Regenerate your key?') && regenerate()}>
        Regenerate
      </button>
      {error && <p role="alert">{error.message}</p>}
    </div>
  );
}
