import { Component, createContext, type Context, type ReactElement, type ReactNode } from 'react';
import { problemReporter } from '../../core/problem.js';
import type { ProblemOptions } from '../../core/types.js';
import { useConfig } from '../config.js';

interface BoundaryProps {
  options: ProblemOptions;
  fallback: ReactNode;
  children: ReactNode;
}

/** Draws `fallback` once its children have thrown, and tells the developer. */
export class Boundary extends Component<BoundaryProps, { hasThrown: boolean }> {
  override state = { hasThrown: false };

  static getDerivedStateFromError(): { hasThrown: boolean } {
    return { hasThrown: true };
  }

  override componentDidCatch(error: unknown): void {
    problemReporter('components', this.props.options)(error);
  }

  override render(): ReactNode {
    return this.state.hasThrown ? this.props.fallback : this.props.children;
  }
}

/** True where the host's components are no longer used. */
export const IgnoreHostComponents: Context<boolean> = /* @__PURE__ */ createContext(false);

/**
 * A component's own boundary unmounts with it, and so cannot catch an error in its clean-up. This one
 * stays mounted, and draws its children again with none of the host's components.
 */
export function UnmountBoundary({ children }: { children: ReactNode }): ReactElement {
  return (
    <Boundary
      options={useConfig()}
      fallback={<IgnoreHostComponents.Provider value>{children}</IgnoreHostComponents.Provider>}
    >
      {children}
    </Boundary>
  );
}
