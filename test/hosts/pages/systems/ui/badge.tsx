import type { ComponentProps } from 'react';

const LOOKS = {
  secondary: 'bg-secondary text-secondary-foreground',
  destructive: 'bg-destructive text-white dark:bg-destructive/60',
};

export const Badge = ({ variant, ...props }: ComponentProps<'span'> & { variant: keyof typeof LOOKS }) => (
  <span
    className={`inline-flex items-center gap-1 rounded-full px-2 py-0.5 text-xs font-medium ${LOOKS[variant]}`}
    {...props}
  />
);
