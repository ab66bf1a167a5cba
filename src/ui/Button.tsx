import type { ButtonHTMLAttributes, MouseEvent, ReactElement, RefCallback } from 'react';
import { useConfig } from './config.js';
import { ignoreSecondPress } from './dom/secondPress.js';
import { hostOrOwn } from './host/hostOrOwn.js';
import type { ButtonProps, ButtonVariant, IconName } from './host/types.js';
import { Icon } from './Icon.js';
import type { Part } from './theme.js';

interface Props extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'onClick'> {
  part: Part;
  variant?: ButtonVariant;
  icon?: IconName;
  /** Ignores clicks but keeps focus, which `disabled` would drop. */
  inactive?: boolean;
  /** Shows a spinner. It is also the default of `inactive`. */
  busy?: boolean;
  /** The label that it has at other times, to keep room for. */
  otherLabel?: string;
  buttonRef?: RefCallback<HTMLButtonElement>;
  onClick: (event?: MouseEvent<HTMLButtonElement>) => void;
}

function OurButton({ given, otherLabel }: { given: ButtonProps; otherLabel?: string }): ReactElement {
  const { variant, busy, icon, children, ...rest } = given;
  return (
    <button {...rest} data-variant={variant} data-other={icon ? otherLabel : undefined}>
      {busy ? <Icon name="spinner" /> : icon}
      {children}
    </button>
  );
}

export function Button({
  part,
  className,
  variant = 'secondary',
  icon,
  busy = false,
  inactive = busy,
  otherLabel,
  buttonRef,
  onClick,
  children,
  ...rest
}: Props): ReactElement {
  const config = useConfig();
  // A host's button may ignore `disabled` or `type`, and call this late, or with no React event.
  function press(event?: MouseEvent<HTMLButtonElement>): void {
    const click = event?.nativeEvent ? event : undefined;
    const button = click?.currentTarget;
    if (!inactive && !rest.disabled) {
      if (button) ignoreSecondPress(click.nativeEvent, button);
      onClick(click);
    }
    if (button?.type === 'submit') click?.preventDefault();
  }

  const props: ButtonProps = {
    'aria-disabled': inactive || undefined,
    ...rest,
    ...config.part(part, className),
    variant,
    'data-variant': variant,
    busy,
    icon: icon && <Icon name={icon} />,
    ref: buttonRef,
    type: 'button',
    onClick: press,
    // A page translator replaces bare text nodes, and React then cannot find them.
    children: typeof children === 'string' ? <span data-other={otherLabel}>{children}</span> : children,
  };
  return hostOrOwn(config, 'Button', props, <OurButton given={props} otherLabel={otherLabel} />);
}
