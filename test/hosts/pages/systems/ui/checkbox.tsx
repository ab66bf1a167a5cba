import { Indicator, Root } from '@radix-ui/react-checkbox';
import type { ComponentProps } from 'react';

export const Checkbox = (props: ComponentProps<typeof Root>) => (
  <Root
    className="size-4 rounded-sm border border-input text-xs leading-none ring-ring/50 outline-none focus-visible:ring-3 aria-checked:bg-primary aria-checked:text-primary-foreground"
    {...props}
  >
    <Indicator aria-hidden>✓</Indicator>
  </Root>
);
