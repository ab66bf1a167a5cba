import type { ComponentProps } from 'react';

export const Card = ({ className = '', ...props }: ComponentProps<'div'>) => (
  <div
    className={`flex flex-col gap-6 rounded-xl border bg-card py-6 text-card-foreground shadow-sm ${className}`}
    {...props}
  />
);
