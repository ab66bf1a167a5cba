// With `unstyled`, you position the overlay and the dialog yourself. These classes are Tailwind's.
import { RegenerateKeyButton } from 'keyturn';

export const Regenerate = () => (
  <RegenerateKeyButton
    unstyled
    classNames={{
      trigger: 'rounded border px-3 py-2',
      overlay: 'fixed inset-0 z-50 flex bg-black/50 p-4',
      dialog: 'm-auto max-h-full max-w-md space-y-3 overflow-auto rounded-xl bg-white p-6',
      confirm: 'rounded bg-red-700 px-3 py-2 text-white aria-disabled:opacity-50',
      'new-key': 'block font-mono break-all',
    }}
  />
);
