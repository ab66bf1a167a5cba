import type { ReactElement, ReactNode, Ref } from 'react';
import { useConfig } from './config.js';

interface LayoutBoxProps {
  part: 'content' | 'step' | 'body' | 'row-actions' | 'new-key-row';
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
