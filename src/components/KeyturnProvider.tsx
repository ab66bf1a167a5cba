import type { ReactElement, ReactNode } from 'react';
import { OptionsContext, useInheritedOptions, type KeyturnOptions } from '../hooks/options.js';

export interface KeyturnProviderProps extends KeyturnOptions {
  children?: ReactNode;
}

/** Default options for every component and hook below it. Optional; providers nest. */
export function KeyturnProvider({ children, ...options }: KeyturnProviderProps): ReactElement {
  return <OptionsContext.Provider value={useInheritedOptions(options)}>{children}</OptionsContext.Provider>;
}
