import type { ReactElement, ReactNode } from 'react';
import type { KeyturnOptions } from './options.js';
import { optionsContext, useOptions } from './useOptions.js';

export interface KeyturnProviderProps extends KeyturnOptions {
  children?: ReactNode;
}

/** Default options for every component and hook below it. Optional; providers nest. */
export function KeyturnProvider({ children, ...options }: KeyturnProviderProps): ReactElement {
  const { Provider } = optionsContext();
  return <Provider value={useOptions(options)}>{children}</Provider>;
}
