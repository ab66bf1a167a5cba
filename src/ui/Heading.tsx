import type { HTMLAttributes, ReactElement } from 'react';
import { useConfig } from './config.js';

/** A card's title, at the level that the host's page needs. */
export function Heading({ ...rest }: HTMLAttributes<HTMLHeadingElement>): ReactElement {
  const config = useConfig();
  const Tag = /^[1-6]$/.test(`${config.headingLevel}`) ? (`h${config.headingLevel!}` as const) : 'h2';
  return <Tag {...config.part('title')} {...rest} />;
}
