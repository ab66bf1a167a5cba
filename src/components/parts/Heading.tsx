import type { HTMLAttributes, ReactElement } from 'react';
import type { Kit } from './kit.js';

/** A card's title, at the level that the host's page needs. */
export function Heading({ kit, ...rest }: HTMLAttributes<HTMLHeadingElement> & { kit: Kit }): ReactElement {
  const Tag = /^[1-6]$/.test(`${kit.headingLevel}`) ? (`h${kit.headingLevel!}` as const) : 'h2';
  return <Tag {...kit.part('title')} {...rest} />;
}
