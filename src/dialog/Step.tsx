import { useEffect, useRef, type ReactElement, type ReactNode, type Ref } from 'react';
import { useConfig } from '../ui/config.js';
import { Status, type StatusMessage } from '../ui/Status.js';

interface StepProps {
  actions: ReactNode;
  message: StatusMessage | false | undefined;
  children: ReactNode;
}

/** A step under the dialog's title. Where the screen is short, its text scrolls and the rest stays in sight. */
export function Step({ actions, message, children }: StepProps): ReactElement {
  const config = useConfig();
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => (body.current ? keepScrollable(body.current) : undefined));
  return (
    <>
      <LayoutBox part="step">
        <LayoutBox part="body" boxRef={body}>
          {children}
        </LayoutBox>
        <div {...config.part('actions')}>{actions}</div>
      </LayoutBox>
      <Status message={message} />
    </>
  );
}

/** Text that scrolls must take focus, or the keyboard cannot scroll it. Returns the clean-up function. */
function keepScrollable(body: HTMLElement): (() => void) | undefined {
  if (!globalThis.ResizeObserver) return undefined;
  const observer = new ResizeObserver(() => {
    if (body.scrollHeight > body.clientHeight + 1) body.tabIndex = 0;
    else body.removeAttribute('tabindex');
  });
  observer.observe(body);
  return () => observer.disconnect();
}

interface LayoutBoxProps {
  part: 'content' | 'step' | 'body';
  boxRef?: Ref<HTMLDivElement>;
  children: ReactNode;
}

/** A wrapper that only our stylesheet needs. With `unstyled` it is left out, unless `classNames` has a class for it. */
export function LayoutBox({ part, boxRef, children }: LayoutBoxProps): ReactElement {
  const config = useConfig();
  const props = config.part(part);
  if (!props.className) return <>{children}</>;
  return (
    <div {...props} ref={boxRef}>
      {children}
    </div>
  );
}
