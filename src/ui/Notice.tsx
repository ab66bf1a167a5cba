import type { HTMLAttributes, ReactElement, ReactNode, RefCallback } from 'react';
import { useConfig } from './config.js';
import { hostOrOwn } from './host/hostOrOwn.js';
import type { IconName, NoticeProps, Tone } from './host/types.js';
import { Icon } from './Icon.js';
import type { Part } from './theme.js';

/** Each tone has an icon of its own, so that colour is never the only sign. */
export const TONE_ICONS = { danger: 'stop', warning: 'alert', neutral: 'info', success: 'check' } as const;

interface Props extends HTMLAttributes<HTMLElement> {
  part?: Part;
  tone: Tone;
  icon?: IconName;
  /** A button, under the text. */
  action?: ReactNode;
  /** Gets the element, if it is ours. */
  ownRef?: RefCallback<HTMLElement>;
}

/** Our own notice or badge. */
function IconAndText({
  as: Tag,
  given,
}: {
  as: 'div' | 'span';
  given: NoticeProps & { ref?: RefCallback<HTMLElement> };
}): ReactElement {
  const { tone, icon, children, ...rest } = given;
  return (
    <Tag {...rest} data-tone={tone}>
      {icon}
      {children}
    </Tag>
  );
}

export function Notice({
  part = 'notice',
  className,
  tone,
  icon = TONE_ICONS[tone],
  action,
  ownRef,
  children,
  ...rest
}: Props): ReactElement {
  const config = useConfig();
  const props = {
    ...rest,
    ...config.part(part, className),
    tone,
    'data-tone': tone,
    icon: <Icon name={icon} />,
    children: (
      <>
        {typeof children === 'string' ? <span>{children}</span> : children}
        {action && <div {...config.part('key-actions')}>{action}</div>}
      </>
    ),
  };
  return hostOrOwn(config, 'Notice', props, <IconAndText as="div" given={{ ...props, ref: ownRef }} />);
}

export interface BadgeProps {
  tone: Tone;
  icon: IconName;
  text: string;
}

export function Badge({ tone, icon, text }: BadgeProps): ReactElement {
  const config = useConfig();
  const props = {
    ...config.part('key-badge'),
    tone,
    'data-tone': tone,
    icon: <Icon name={icon} />,
    children: <span>{text}</span>,
  };
  return hostOrOwn(config, 'Badge', props, <IconAndText as="span" given={props} />);
}
