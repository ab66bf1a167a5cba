import { Title } from '@radix-ui/react-dialog';
import { useState, type ReactElement, type ReactNode } from 'react';
import { isPendingOrShown, isSlow, mustAcknowledge, stepOf, type State } from '../core/state.js';
import { useConfig } from '../ui/config.js';
import { UnmountBoundary } from '../ui/host/Boundary.js';
import { Modal, type Placement } from './modal/Modal.js';
import { Panel } from './Panel.js';
import type { DialogProps } from './useDialog.js';

interface AttemptDialogProps extends Omit<DialogProps, 'dialog'> {
  placement: Placement;
  state: State;
  title: string;
  onClose: () => void;
  /** The step. It is given the number of times that Escape could not close the dialog. */
  children: (escapes: number) => ReactNode;
}

/** The one dialog of every component, while it is open: question → pending → key or outcome. */
export function AttemptDialog({
  state,
  title,
  onClose,
  children,
  ...modal
}: AttemptDialogProps): ReactElement {
  const config = useConfig();
  const step = stepOf(state);
  const [escapes, setEscapes] = useState(0);
  const mayClose =
    state.name === 'shown' ? !mustAcknowledge(state) : !isPendingOrShown(state) || isSlow(state);
  return (
    <Modal
      {...modal}
      step={step === 'idle' ? 'confirm' : step}
      view={state.name === 'failed' ? state.outcome.code : step === 'reveal' ? step : 'question'}
      onEscape={() => (mayClose ? onClose() : setEscapes(escapes + 1))}
    >
      <UnmountBoundary>
        <Panel>
          <Title {...config.part('title')}>{title}</Title>
          {children(escapes)}
        </Panel>
      </UnmountBoundary>
    </Modal>
  );
}
