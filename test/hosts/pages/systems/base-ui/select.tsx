import { Select as Base } from '@base-ui/react/select';

export const { Root: Select, Value: SelectValue } = Base;

export const SelectTrigger = ({ className = '', children, ...props }: Base.Trigger.Props) => (
  <Base.Trigger
    className={`flex h-9 items-center justify-between rounded-md border border-input px-3 text-sm ${className}`}
    {...props}
  >
    {children}
  </Base.Trigger>
);

export const SelectContent = ({ container, children }: Base.Portal.Props) => (
  <Base.Portal container={container}>
    <Base.Positioner className="isolate z-50">
      <Base.Popup className="w-(--anchor-width) rounded-md border bg-card p-1 shadow-md">
        <Base.List>{children}</Base.List>
      </Base.Popup>
    </Base.Positioner>
  </Base.Portal>
);

export const SelectItem = ({ children, ...props }: Base.Item.Props) => (
  <Base.Item className="rounded-sm px-2 py-1.5 text-sm outline-none focus:bg-muted" {...props}>
    <Base.ItemText>{children}</Base.ItemText>
  </Base.Item>
);
