import type { HTMLAttributes, ReactElement } from 'react';
import { Icon } from './Icon.js';
import type { Kit } from './kit.js';

/** Each tone has an icon of its own, so that colour is never the only sign. */
export const TONE_ICONS = { danger: 'stop', warning: 'alert', neutral: 'info', success: 'check' } as const;

export type Tone = keyof typeof TONE_ICONS;

export function Notice({
  kit,
  tone,
  children,
  ...rest
}: HTMLAttributes<HTMLElement> & { kit: Kit; tone: Tone }): ReactElement {
  return (
    <div {...kit.part('notice')} data-tone={tone} {...rest}>
      <Icon kit={kit} name={TONE_ICONS[tone]} />
      <span>{children}</span>
    </div>
  );
}
