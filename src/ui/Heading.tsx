import type { HTMLAttributes, ReactElement } from 'react';
import type { Config } from './config.js';

/** A card's title, at the level that the host's page needs. */
export function Heading({
  config,
  ...rest
}: HTMLAttributes<HTMLHeadingElement> & { config: Config }): ReactElement {
  const Tag = /^[1-6]$/.test(`${config.headingLevel}`) ? (`h${config.headingLevel!}` as const) : 'h2';
  return <Tag {...config.part('title')} {...rest} />;
}
