import { Title } from '@radix-ui/react-dialog';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { holdsKey, stepOf, type Event, type State, type Step } from '../../core/machine.js';
import type { Config } from '../parts/config.js';
import { Modal, type Placement } from './Modal.js';

export interface DialogProps {
  open: boolean;
  onOpenChange?: (open: boolean) => void;
  /** Called when the element that opened the dialog cannot take focus back. */
  onFocusLost?: () => void;
  className?: string;
}

interface AttemptDialogProps extends DialogProps {
  config: Config & { placement: Placement };
  state: State;
  dispatch: (event: Event) => void;
  title: string;
  /** The step. It is given the way to close the dialog, and how often Escape could not. */
  children: (close: () => void, escapes: number) => ReactNode;
}

/** The one dialog of every component: question → pending → key or outcome. */
export function AttemptDialog({
  config,
  state,
  dispatch,
  open,
  onOpenChange,
  title,
  children,
  ...modal
}: AttemptDialogProps): ReactElement | null {
  const step = stepOf(state);
  const [escapes, setEscapes] = useState(0);

  const last = useRef<{ open: boolean; step: Step }>({ open, step: 'idle' });
  useEffect(() => {
    const before = last.current;
    last.current = { open, step };
    // A key was revoked, or a sign-out took the attempt away: nobody must find the question waiting.
    const isOver = state.name === 'dropped' || (state.name === 'ended' && before.step !== 'reveal');
    if (open && isOver && before.step !== 'idle') onOpenChange?.(false);
    if (open || step === 'idle') return;
    // StatusMessage opens the dialog whatever `open` says; the host is told, so that its state can follow.
    if (step !== before.step) onOpenChange?.(true);
    else if (before.open && step === 'error') dispatch({ type: 'closed' });
  });

  if (!open && (step === 'idle' || state.isSlow)) return null;

  function close(): void {
    onOpenChange?.(false);
    dispatch({ type: 'closed' });
  }

  return (
    <Modal
      {...modal}
      config={config}
      step={step === 'idle' ? 'confirm' : step}
      view={step === 'error' ? state.outcome!.code : step === 'reveal' ? step : 'question'}
      onEscape={() => (!holdsKey(state) || state.isSlow ? close() : setEscapes(escapes + 1))}
    >
      <Title {...config.part('title')}>{title}</Title>
      {children(close, escapes)}
    </Modal>
  );
}
