import { Checkbox as Base } from '@base-ui/react/checkbox';

export const Checkbox = (props: Base.Root.Props) => (
  <Base.Root className="size-4 rounded-sm border border-input text-xs leading-none" {...props}>
    <Base.Indicator aria-hidden>✓</Base.Indicator>
  </Base.Root>
);
