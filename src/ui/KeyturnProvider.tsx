import { createContext, useContext, type Context, type ReactElement, type ReactNode } from 'react';
import { shared } from '../core/shared.js';
import type { KeyturnOptions } from './options.js';

/** One context for each copy of React, however many copies of this package use it. */
function optionsContext(): Context<KeyturnOptions> {
  const contexts = shared('contexts', () => new WeakMap<object, Context<KeyturnOptions>>());
  if (!contexts.has(createContext)) contexts.set(createContext, createContext({}));
  return contexts.get(createContext)!;
}

/** `own` laid over the nearest provider's options. */
export function useOptions<Options extends KeyturnOptions>(own: Options): KeyturnOptions & Options {
  const inherited = useContext(optionsContext());
  const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)) as Options;
  return {
    ...inherited,
    // The nearer word on where to send the key wins, whichever option says it.
    ...(own.baseUrl !== undefined && { client: undefined }),
    ...given,
    audit: { ...inherited.audit, ...own.audit },
    messages: { ...inherited.messages, ...own.messages },
    classNames: { ...inherited.classNames, ...own.classNames },
    components: { ...inherited.components, ...own.components },
  };
}

export interface KeyturnProviderProps extends KeyturnOptions {
  children?: ReactNode;
}

/** Default options for every component and hook below it. Optional; providers nest. */
export function KeyturnProvider({ children, ...options }: KeyturnProviderProps): ReactElement {
  const { Provider } = optionsContext();
  return <Provider value={useOptions(options)}>{children}</Provider>;
}
