import type { ComponentProps } from 'react';

export const Label = (props: ComponentProps<'label'>) => (
  <label className="text-sm leading-none font-medium" {...props} />
);
