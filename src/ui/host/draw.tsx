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
import type { Config } from '../config.js';
import { Boundary, OnlyOurs } from './Boundary.js';
import { createPropCheck } from './droppedProps.js';
import { forHost, type Props } from './hostProps.js';
import type { PropsByComponent } from './types.js';

/** Draws the host's component of that name if there is one, and else `ours`, which has the same props. */
export function draw<Name extends keyof PropsByComponent>(
  config: Config,
  name: Name,
  props: PropsByComponent[Name],
  ours: ReactElement,
): ReactElement {
  const Theirs = config.components?.[name] as ComponentType<Props> | undefined;
  if (!Theirs) return ours;
  return (
    <Boundary options={config} fallback={ours}>
      {/* A lazy component would otherwise suspend the host's page, and hide a new key with it. */}
      <Suspense fallback={ours}>
        <HostComponent name={name} Theirs={Theirs} props={forHost(props)} ours={ours} />
      </Suspense>
    </Boundary>
  );
}

interface HostComponentProps {
  name: keyof PropsByComponent;
  Theirs: ComponentType<Props>;
  props: Props;
  ours: ReactElement;
}

function HostComponent({ name, Theirs, props, ours }: HostComponentProps): ReactElement {
  const [check] = useState(() => createPropCheck(name));
  const usesOnlyOurs = useContext(OnlyOurs);
  useEffect(() => (usesOnlyOurs ? undefined : check?.warnOfDropped(Theirs, props)));
  if (usesOnlyOurs) return ours;
  const given = check?.watch(props) ?? props;
  if (!isPlainFunction(Theirs)) return createElement(Theirs, given);
  return <FunctionCall key={String(Theirs)} component={Theirs} props={given} />;
}

const isPlainFunction = (component: ComponentType<Props>): component is FunctionComponent<Props> =>
  typeof component === 'function' && !component.prototype?.render && !('defaultProps' in component);

/**
 * A component written inline is a new function on each render, and React would mount it anew, losing focus
 * and what was typed. So it is called from here, and mounted anew only when its source text changes.
 */
function FunctionCall({
  component,
  props,
}: {
  component: FunctionComponent<Props>;
  props: Props;
}): ReactNode {
  return component(props) as ReactNode;
}
