import { createElement, useSyncExternalStore, type ComponentType } from 'react';
import { onPageChange, pageChanged } from '../core/page/page.js';
import type { DialogProps } from '../dialog/useDialog.js';
import { NotLoaded } from './NotLoaded.js';

/** A module that is fetched when it is first needed. All components of one kind share it. */
export interface LazyModule<Module> {
  load: () => Promise<Module>;
  loaded?: Module;
}

/**
 * Stands in for a component of `source`. Until that has arrived it draws nothing, or with `fetches`, `NotLoaded`.
 * Each card needs one that fetches.
 */
export function lazyComponent<Module, Props extends object>(
  source: LazyModule<Module>,
  select: (module: Module) => ComponentType<Props>,
  { fetches = false } = {},
): ComponentType<Props> {
  const getModule = (): Module | undefined => source.loaded;

  async function fetchModule(): Promise<void> {
    source.loaded = await source.load();
    pageChanged();
  }

  return function LazyComponent(props) {
    const module = useSyncExternalStore(onPageChange, getModule, getModule);
    if (module) return createElement(select(module), props);
    return fetches && <NotLoaded {...(props as Props & DialogProps)} fetchModule={fetchModule} />;
  };
}
