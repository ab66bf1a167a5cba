import {
  createElement,
  Suspense,
  useContext,
  useEffect,
  useInsertionEffect,
  useRef,
  type ComponentType,
  type FunctionComponent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { REPLAY_CLASSES, type Config } from '../config.js';
import { Boundary, IgnoreHostComponents } from './Boundary.js';
import { warnOfDroppedProps } from './droppedProps.js';
import { NESTED_PROPS, type AnyProps, type PropsByComponent } from './types.js';

/** Draws the host's component of that name if there is one, and else `ours`, which has the same props. */
export function hostOrOwn<Name extends keyof PropsByComponent>(
  config: Config,
  name: Name,
  props: PropsByComponent[Name],
  ours: ReactElement,
): ReactElement {
  const HostsComponent = config.components?.[name] as ComponentType<AnyProps> | undefined;
  if (!HostsComponent) return ours;
  return (
    <Boundary options={config} fallback={ours}>
      {/* A lazy component would otherwise suspend the host's page, and hide a new key with it. */}
      <Suspense fallback={ours}>
        <HostComponent name={name} HostsComponent={HostsComponent} props={forHost(props)} ours={ours} />
      </Suspense>
    </Boundary>
  );
}

interface HostComponentProps {
  name: keyof PropsByComponent;
  HostsComponent: ComponentType<AnyProps>;
  props: AnyProps;
  ours: ReactElement;
}

function HostComponent({ name, HostsComponent, props, ours }: HostComponentProps): ReactElement {
  const ignoresHost = useContext(IgnoreHostComponents);
  const cancelCheck = useRef<() => void>(undefined);
  useEffect(() => (cancelCheck.current = ignoresHost ? undefined : warnOfDroppedProps(name, props)));
  // That effect is cleaned up a moment after its element has gone, which a check in between would take for a fault.
  useInsertionEffect(() => () => cancelCheck.current?.());
  if (ignoresHost) return ours;
  if (!isPlainFunction(HostsComponent)) return createElement(HostsComponent, props);
  return <FunctionCall key={String(HostsComponent)} component={HostsComponent} props={props} />;
}

const isPlainFunction = (component: ComponentType<AnyProps>): component is FunctionComponent<AnyProps> =>
  typeof component === 'function' && !component.prototype?.render && !('defaultProps' in component);

/**
 * A component written inline is a new function on each render, and React would mount it anew, losing focus
 * and what was typed. So it is called from here, and mounted anew only when its source text changes.
 */
function FunctionCall({
  component,
  props,
}: {
  component: FunctionComponent<AnyProps>;
  props: AnyProps;
}): ReactNode {
  return component(props) as ReactNode;
}

/** `props` with none of our classes, and with no `undefined` that would undo a prop of the host's own. */
function forHost(props: object): AnyProps {
  const given: AnyProps = { ...props };
  const ours = [`keyturn-${given['data-keyturn']}`, ...REPLAY_CLASSES];
  const classes = (given.className as string | undefined)?.split(' ').filter((name) => !ours.includes(name));
  given.className = classes?.join(' ') || undefined;
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) delete given[name];
    else if (NESTED_PROPS.includes(name)) given[name] = forHost(value as object);
  }
  return given;
}
