import { forwardRef, type ForwardRefExoticComponent, type RefAttributes } from 'react';
import { RegenerateKeyButtonView, type RegenerateKeyButtonProps } from '../regenerate/RegenerateKeyButton.js';
import { lazyHeldSource } from './lazyHeldSource.js';

export type { RegenerateKeyButtonProps };

/** The button with its dialog, for a host that has its own card. */
export const RegenerateKeyButton: ForwardRefExoticComponent<
  RegenerateKeyButtonProps & RefAttributes<HTMLButtonElement>
> = /* @__PURE__ */ forwardRef(function RegenerateKeyButton(props, ref) {
  return <RegenerateKeyButtonView options={props} source={lazyHeldSource} forwardedRef={ref} />;
});
