import * as Radix from '@radix-ui/react-select';
import type { ComponentProps } from 'react';

export const { Root: Select, Value: SelectValue } = Radix;

export const SelectTrigger = ({
  className = '',
  children,
  ...props
}: ComponentProps<typeof Radix.Trigger>) => (
  <Radix.Trigger
    className={`flex h-9 items-center justify-between rounded-md border border-input px-3 text-sm shadow-xs ring-ring/50 outline-none focus-visible:ring-3 dark:bg-input/30 ${className}`}
    {...props}
  >
    {children}
    <Radix.Icon className="size-1.5 rotate-45 border-r border-b border-muted-foreground"> </Radix.Icon>
  </Radix.Trigger>
);

export const SelectContent = ({ container, children }: ComponentProps<typeof Radix.Portal>) => (
  <Radix.Portal container={container}>
    <Radix.Content
      position="popper"
      className="z-50 w-(--radix-select-trigger-width) rounded-md border bg-card p-1 shadow-md"
    >
      <Radix.Viewport>{children}</Radix.Viewport>
    </Radix.Content>
  </Radix.Portal>
);

export const SelectItem = ({ children, ...props }: ComponentProps<typeof Radix.Item>) => (
  <Radix.Item className="rounded-sm px-2 py-1.5 text-sm outline-none focus:bg-muted" {...props}>
    <Radix.ItemText>{children}</Radix.ItemText>
  </Radix.Item>
);
