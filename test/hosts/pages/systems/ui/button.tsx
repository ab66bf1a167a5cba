import type { ComponentProps } from 'react';

const LOOKS = {
  default: 'bg-primary text-primary-foreground',
  destructive: 'bg-destructive text-white dark:bg-destructive/60',
  outline: 'border bg-background shadow-xs dark:border-input dark:bg-input/30',
  ghost: 'hover:bg-muted',
};

export const Button = ({
  variant = 'default',
  className = '',
  ...props
}: ComponentProps<'button'> & { variant?: keyof typeof LOOKS }) => (
  <button
    className={`inline-flex h-9 items-center justify-center gap-2 rounded-md px-4 text-sm font-medium whitespace-nowrap ring-ring/50 outline-none focus-visible:ring-3 disabled:opacity-50 ${LOOKS[variant]} ${className}`}
    {...props}
  />
);
