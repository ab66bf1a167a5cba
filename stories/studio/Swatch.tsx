import type { ReactElement } from 'react';

export const Swatch = ({ color }: { color: string }): ReactElement => (
  <span style={{ whiteSpace: 'nowrap' }}>
    <span className="swatch" style={{ background: color }} />
    {` ${color}`}
  </span>
);
