import type { ComponentProps } from 'react';

const LOOKS = { default: 'text-card-foreground', destructive: 'text-destructive *:text-destructive' };

export const Alert = ({
  variant = 'default',
  className = '',
  ...props
}: ComponentProps<'div'> & { variant?: keyof typeof LOOKS }) => (
  <div
    role="alert"
    className={`grid grid-cols-[1rem_1fr] items-start gap-x-3 rounded-lg border bg-card px-4 py-3 text-sm [&>svg]:mt-0.5 [&>svg]:size-4 ${LOOKS[variant]} ${className}`}
    {...props}
  />
);

export const AlertDescription = (props: ComponentProps<'div'>) => (
  <div className="col-start-2 text-muted-foreground" {...props} />
);
