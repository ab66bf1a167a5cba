import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { useConfig } from '../ui/config.js';
import { LayoutBox } from '../ui/LayoutBox.js';
import { Status, type StatusMessage } from '../ui/Status.js';

interface StepProps {
  /** The new key with its buttons. It stays in sight, under the status, so no result can move it. */
  newKeyRow?: ReactNode;
  actions: ReactNode;
  message: StatusMessage | false | undefined;
  children: ReactNode;
}

/** A step under the dialog's title. Where the screen is short, its text scrolls and the rest stays in sight. */
export function Step({ newKeyRow, actions, message, children }: StepProps): ReactElement {
  const { part } = useConfig();
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => (body.current ? markOverflow(body.current) : undefined));
  return (
    <LayoutBox part="step">
      <LayoutBox part="body" boxRef={body}>
        {children}
      </LayoutBox>
      <Status message={message} />
      {newKeyRow}
      <div {...part('actions')}>{actions}</div>
    </LayoutBox>
  );
}

/** Tells the stylesheet where there is more to scroll to, and lets the keyboard scroll. Returns the clean-up function. */
function markOverflow(body: HTMLElement): (() => void) | undefined {
  if (!globalThis.ResizeObserver) return undefined;
  function mark(): void {
    const hidden = { above: body.scrollTop, below: body.scrollHeight - body.clientHeight - body.scrollTop };
    const sides = (['above', 'below'] as const).filter((side) => hidden[side] > 1).join(' ');
    if (sides) {
      body.dataset.more = sides;
      body.tabIndex = 0;
    } else for (const name of ['data-more', 'tabindex']) body.removeAttribute(name);
  }
  const observer = new ResizeObserver(mark);
  for (const box of [body, ...body.children]) observer.observe(box);
  body.addEventListener('scroll', mark);
  return () => {
    observer.disconnect();
    body.removeEventListener('scroll', mark);
  };
}
