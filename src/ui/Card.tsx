import type { HTMLAttributes, MutableRefObject, ReactElement, ReactNode } from 'react';
import { useConfig } from './config.js';
import { useDarkPage } from './darkPage.js';
import { UnmountBoundary } from './host/Boundary.js';
import { hostOrOwn } from './host/hostOrOwn.js';

interface Props extends HTMLAttributes<HTMLElement> {
  /** Gets the outermost element that is ours. */
  cardRef: MutableRefObject<HTMLElement | null>;
  dialog: ReactNode;
}

export function Card({ cardRef, dialog, children, ...rest }: Props): ReactElement {
  const config = useConfig();
  const { part, themeProps } = config;
  const ref = useDarkPage(cardRef);
  const props = { ...part('root', config.className), ...themeProps, role: 'group', ...rest };
  const content = (
    <div {...part('content')} {...themeProps} ref={ref}>
      {children}
    </div>
  );
  return (
    <UnmountBoundary>
      {config.components?.Card ? (
        <>
          {hostOrOwn(config, 'Card', { ...props, children: content }, <div {...props}>{content}</div>)}
          {/* Beside the host's card, so that nothing which that does can take a new key away. */}
          {dialog}
        </>
      ) : (
        <div {...props} ref={ref}>
          {children}
          {dialog}
        </div>
      )}
    </UnmountBoundary>
  );
}

/** A card's title, at the level that the host's page needs. */
export function Heading({ ...rest }: HTMLAttributes<HTMLHeadingElement>): ReactElement {
  const config = useConfig();
  const Tag = /^[1-6]$/.test(`${config.headingLevel}`) ? (`h${config.headingLevel!}` as const) : 'h2';
  return <Tag {...config.part('title')} {...rest} />;
}
