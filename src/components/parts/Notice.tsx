import type { HTMLAttributes, ReactElement } from 'react';
import { Icon } from './Icon.js';
import type { Config } from './config.js';

/** Each tone has an icon of its own, so that colour is never the only sign. */
export const TONE_ICONS = { danger: 'stop', warning: 'alert', neutral: 'info', success: 'check' } as const;

export type Tone = keyof typeof TONE_ICONS;

export function Notice({
  config,
  tone,
  children,
  ...rest
}: HTMLAttributes<HTMLElement> & { config: Config; tone: Tone }): ReactElement {
  return (
    <div {...config.part('notice')} data-tone={tone} {...rest}>
      <Icon config={config} name={TONE_ICONS[tone]} />
      <span>{children}</span>
    </div>
  );
}
