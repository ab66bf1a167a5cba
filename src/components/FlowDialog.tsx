import { Title } from '@radix-ui/react-dialog';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { OutcomeCode } from '../core/types.js';
import type { RegenerateKeyResult } from '../hooks/useRegenerateKey.js';
import type { Messages } from '../locales/en.js';
import { ConfirmStep } from './ConfirmStep.js';
import { ErrorStep } from './ErrorStep.js';
import type { Kit } from './kit.js';
import { Modal } from './Modal.js';
import { RevealStep } from './RevealStep.js';

interface FlowDialogProps {
  kit: Kit;
  flow: RegenerateKeyResult;
  /** The stored key, to notice a newer one while an error is shown. */
  apiKey: string | null;
  open: boolean;
  onOpenChange?: (open: boolean) => void;
  onFocusLost?: () => void;
  className?: string;
}

const ERROR_TITLES: Partial<Record<OutcomeCode, keyof Messages>> = {
  changed_elsewhere: 'replacedTitle',
  unauthorized: 'deadTitle',
  key_lost: 'deadTitle',
  unknown: 'unknownTitle',
};

/** The dialog of every component: confirm → pending → reveal or error. */
export function FlowDialog({
  kit,
  flow,
  apiKey,
  open,
  onOpenChange,
  ...modal
}: FlowDialogProps): ReactElement | null {
  const [anchor, setAnchor] = useState<Element | null>(null);
  const { step, isPending, isSlow, newKey } = flow;

  const last = useRef({ open, step: 'idle' });
  useEffect(() => {
    const before = last.current;
    last.current = { open, step };
    // A sign-out dropped the key: the next person must not find the question waiting.
    if (open && step === 'idle' && ['pending', 'reveal'].includes(before.step)) onOpenChange?.(false);
    if (open || step === 'idle') return;
    // News opens the dialog whatever `open` says; the host is told, so that its state can follow.
    if (step !== before.step) onOpenChange?.(true);
    else if (before.open && step === 'error') flow.reset();
  });

  if (!open && (step === 'idle' || (isPending && isSlow))) return null;

  // With no lock between tabs, the winner's key can reach storage after our 401 did.
  const isReplaced = flow.oldKeyWorks === false && apiKey && apiKey !== flow.oldKey;
  const code = flow.error && (isReplaced ? 'changed_elsewhere' : flow.error.code);
  const title = code ? (ERROR_TITLES[code] ?? 'errorTitle') : newKey ? 'revealTitle' : 'confirmTitle';

  function close(): void {
    if (!isPending) last.current.step = 'idle';
    onOpenChange?.(false);
    flow.reset();
  }

  return (
    <>
      <span hidden {...kit.scope} ref={setAnchor} />
      {anchor && (
        <Modal
          {...modal}
          kit={kit}
          anchor={anchor}
          step={step === 'idle' ? 'confirm' : step}
          onEscape={() => !newKey && (!isPending || isSlow) && close()}
        >
          <Title {...kit.part('title')} aria-live="polite">
            {kit.t(title)}
          </Title>
          {code ? (
            <ErrorStep kit={kit} flow={flow} code={code} onClose={close} />
          ) : newKey ? (
            <RevealStep key={newKey} kit={kit} flow={flow} newKey={newKey} onDone={close} />
          ) : (
            <ConfirmStep kit={kit} flow={flow} onClose={close} />
          )}
        </Modal>
      )}
    </>
  );
}
