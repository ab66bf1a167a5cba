import type { ComponentProps } from 'react';

export const Input = (props: ComponentProps<'input'>) => (
  <input
    className="h-9 w-full rounded-md border border-input px-3 text-sm shadow-xs ring-ring/50 outline-none focus-visible:border-ring focus-visible:ring-3 aria-invalid:border-destructive dark:bg-input/30"
    {...props}
  />
);
