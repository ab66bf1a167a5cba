import { useEffect, useRef, type ReactElement, type ReactNode, type Ref } from 'react';
import type { Config } from '../parts/config.js';
import { Status, type StatusMessage } from '../parts/Status.js';

interface BoxProps {
  config: Config;
  part: 'content' | 'step' | 'body';
  boxRef?: Ref<HTMLDivElement>;
  children: ReactNode;
}

/** An element that is there only for our layout. A host that lays the dialog out itself gets it by naming it. */
export function Box({ config, part, boxRef, children }: BoxProps): ReactElement {
  const props = config.part(part);
  if (!props.className) return <>{children}</>;
  return (
    <div {...props} ref={boxRef}>
      {children}
    </div>
  );
}

interface StepProps {
  config: Config;
  actions: ReactNode;
  message: StatusMessage | false | undefined;
  children: ReactNode;
}

/** A step under the dialog's title. Where the screen is short, its text scrolls and the rest stays in sight. */
export function Step({ config, actions, message, children }: StepProps): ReactElement {
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => (body.current ? keepScrollable(body.current) : undefined));
  return (
    <>
      <Box config={config} part="step">
        <Box config={config} part="body" boxRef={body}>
          {children}
        </Box>
        <div {...config.part('actions')}>{actions}</div>
      </Box>
      <Status config={config} message={message} />
    </>
  );
}

/** Text that scrolls must take focus, or the keyboard cannot scroll it. Gives the way to stop. */
function keepScrollable(body: HTMLElement): (() => void) | undefined {
  if (!globalThis.ResizeObserver) return undefined;
  const observer = new ResizeObserver(() => {
    if (body.scrollHeight > body.clientHeight + 1) body.tabIndex = 0;
    else body.removeAttribute('tabindex');
  });
  observer.observe(body);
  return () => observer.disconnect();
}
