import { forwardRef, type ForwardRefExoticComponent, type RefAttributes } from 'react';
import { heldSource } from '../heldSource.js';
import { RegenerateKeyButtonView, type RegenerateKeyButtonProps } from '../RegenerateKeyButton.js';

export type { RegenerateKeyButtonProps };

/** The button with its dialog, for a host that has its own card. */
export const RegenerateKeyButton: ForwardRefExoticComponent<
  RegenerateKeyButtonProps & RefAttributes<HTMLButtonElement>
> = /* @__PURE__ */ forwardRef(function RegenerateKeyButton(props, ref) {
  return <RegenerateKeyButtonView options={props} source={heldSource} forwardedRef={ref} />;
});
