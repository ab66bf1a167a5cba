import {
  createElement,
  Suspense,
  useContext,
  useEffect,
  useState,
  type ComponentType,
  type FunctionComponent,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { ComponentProps } from '../../hostComponents.js';
import type { Config } from '../parts/config.js';
import { Boundary, OnlyOurs } from './Boundary.js';
import { createPropCheck } from './droppedProps.js';
import { forHost, type Props } from './hostProps.js';

/** Draws the host's component of that name if there is one, and else `ours`, which has the same props. */
export function draw<Name extends keyof ComponentProps>(
  config: Config,
  name: Name,
  props: ComponentProps[Name],
  ours: ReactElement,
): ReactElement {
  const Theirs = config.components?.[name] as ComponentType<Props> | undefined;
  if (!Theirs) return ours;
  return (
    <Boundary config={config} fallback={ours}>
      {/* A lazy component would otherwise suspend the host's page, and hide a new key with it. */}
      <Suspense fallback={ours}>
        <Checked name={name} Theirs={Theirs} props={forHost(props)} ours={ours} />
      </Suspense>
    </Boundary>
  );
}

interface CheckedProps {
  name: keyof ComponentProps;
  Theirs: ComponentType<Props>;
  props: Props;
  ours: ReactElement;
}

function Checked({ name, Theirs, props, ours }: CheckedProps): ReactElement {
  const [check] = useState(() => createPropCheck(name));
  const isRefused = useContext(OnlyOurs);
  useEffect(() => (isRefused ? undefined : check?.warnOfDropped(Theirs, props)));
  if (isRefused) return ours;
  const given = check?.watch(props) ?? props;
  if (!isPlainFunction(Theirs)) return createElement(Theirs, given);
  return <Called key={String(Theirs)} component={Theirs} props={given} />;
}

const isPlainFunction = (component: ComponentType<Props>): component is FunctionComponent<Props> =>
  typeof component === 'function' && !component.prototype?.render && !('defaultProps' in component);

/**
 * A component written inline is a new function on each render, and React would mount it anew, losing focus
 * and what was typed. So it is called from here. The same source has the same hooks, so that is its key.
 */
function Called({ component, props }: { component: FunctionComponent<Props>; props: Props }): ReactNode {
  return component(props) as ReactNode;
}
