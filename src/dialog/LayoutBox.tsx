import type { ReactElement, ReactNode, Ref } from 'react';
import { useConfig } from '../ui/config.js';

interface Props {
  part: 'content' | 'step' | 'body';
  boxRef?: Ref<HTMLDivElement>;
  children: ReactNode;
}

/** A wrapper that only our stylesheet needs. With `unstyled` it is left out, unless `classNames` has a class for it. */
export function LayoutBox({ part, boxRef, children }: Props): ReactElement {
  const config = useConfig();
  const props = config.part(part);
  if (!props.className) return <>{children}</>;
  return (
    <div {...props} ref={boxRef}>
      {children}
    </div>
  );
}
