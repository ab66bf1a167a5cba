import { createContext, useContext, type Context } from 'react';
import { shared } from '../core/shared.js';
import type { KeyturnOptions } from './options.js';

/** One context for each copy of React, however many copies of this package use it. */
export function optionsContext(): Context<KeyturnOptions> {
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
