import type { ButtonHTMLAttributes, MouseEvent, ReactElement } from 'react';
import type { Part } from '../../theme.js';
import { ignoreSecondPress } from '../dom/secondPress.js';
import { Icon, type IconName } from './Icon.js';
import type { Config } from './config.js';

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  config: Config;
  part: Part;
  icon?: IconName;
  /** Ignores clicks but keeps focus, which `disabled` would drop. */
  inactive?: boolean;
  /** Inactive, with a spinner. */
  busy?: boolean;
  /** The label that it has at other times, to keep room for. */
  otherLabel?: string;
}

export function Button({
  config,
  part,
  busy,
  icon = busy ? 'spinner' : undefined,
  inactive = busy,
  otherLabel,
  onClick,
  children,
  ...rest
}: ButtonProps): ReactElement {
  function press(event: MouseEvent<HTMLButtonElement>): void {
    ignoreSecondPress(event.nativeEvent, event.currentTarget);
    onClick?.(event);
  }

  return (
    <button
      {...config.part(part)}
      {...rest}
      type="button"
      aria-disabled={inactive || undefined}
      onClick={inactive ? undefined : press}
    >
      {icon && <Icon config={config} name={icon} />}
      {/* A page translator replaces bare text nodes, and React then cannot find them. */}
      <span data-other={otherLabel}>{children}</span>
    </button>
  );
}
