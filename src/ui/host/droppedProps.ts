import { NESTED_PROPS, type AnyProps, type PropsByComponent } from './types.js';

// A host's bundler replaces `process.env.NODE_ENV`, and then leaves the rest of this file out of production.
declare const process: { env: { NODE_ENV?: string } };

interface PropCheck {
  /** `props`, changed so that we learn where they land and whether their handler is called. */
  watch: (props: AnyProps) => AnyProps;
  /** Call it after each render. Returns the clean-up function. */
  warnOfDropped: (component: unknown, props: AnyProps) => (() => void) | undefined;
}

/** In development, gives what warns of a host's component that drops a prop which we need. */
export function createPropCheck(name: keyof PropsByComponent): PropCheck | undefined {
  try {
    // An icon is decoration.
    if (process.env.NODE_ENV !== 'production') return name === 'Icon' ? undefined : checkOf(name);
  } catch {
    // Nothing replaced `process`.
  }
  return undefined;
}

const warned = /* @__PURE__ */ new Set<string>();

function warnOnce(component: unknown, message: string): void {
  const id = `${String(component)} ${message}`;
  // eslint-disable-next-line no-console -- for the developer, and never in production
  if (!warned.has(id)) console.warn(`Keyturn: ${message}`);
  warned.add(id);
}

/** `inputProps` or `controlProps`, if this component has its element's props there. */
const nestedNameIn = (props: AnyProps): string | undefined => NESTED_PROPS.find((name) => name in props);
const elementPropsIn = (props: AnyProps): AnyProps =>
  (props[nestedNameIn(props) ?? ''] as AnyProps | undefined) ?? props;

const NEEDED_ATTRIBUTE = /^(data-.*|aria-.*|role|type|disabled|spellCheck|autoComplete)$/;

/** The props that left no trace on `element`, or around it. */
function droppedFrom(element: Element, props: AnyProps): string[] {
  const own = elementPropsIn(props);
  const attributes = Object.keys(own).filter(
    (name) =>
      NEEDED_ATTRIBUTE.test(name) &&
      (own[name] !== false || name === 'spellCheck') &&
      !element.hasAttribute(name),
  );
  const around = element.closest('[role=alertdialog],[data-keyturn=key-form]') ?? element.getRootNode();
  const texts = ['label', 'error'].filter(
    (name) => props[name] && !around.textContent?.includes(props[name] as string),
  );
  const isChecked = (element as HTMLInputElement).checked ?? element.matches('[aria-checked=true]');
  // A button may hold nothing but an icon.
  const isEmpty = 'variant' in props ? !element.hasChildNodes() : !element.textContent;
  return [
    ...attributes,
    ...texts,
    ...(own.checked && !isChecked ? ['checked'] : []),
    ...(props.children && isEmpty ? ['children'] : []),
  ];
}

/** The first match in `root`, or else in a shadow root or a frame within it. */
function findDeep(root: ParentNode, selector: string): Element | null {
  let found = root.querySelector(selector);
  for (const element of found ? [] : root.querySelectorAll('*')) {
    const inner = element.shadowRoot ?? (element as HTMLIFrameElement).contentDocument;
    found ??= inner ? findDeep(inner, selector) : null;
  }
  return found;
}

/** For each control, an event on its element, and the prop that must then be called. */
const HANDLERS: Partial<Record<keyof PropsByComponent, [event: string, prop: string]>> = {
  Button: ['click', 'onClick'],
  Checkbox: ['click', 'onChange'],
  Radio: ['change', 'onChange'],
  TextField: ['input', 'onChange'],
  Select: ['change', 'onValueChange'],
};
/** How long a component may take to pass an event on, or to open its popup. */
const GRACE_MS = 100;

let checksMade = 0;

function checkOf(name: keyof PropsByComponent): PropCheck {
  const [eventName, handler = ''] = HANDLERS[name] ?? [];
  // It is found by an attribute, since a `ref` could take the place of one that the host's component needs.
  const id = ++checksMade;
  let element: Element | null = null;
  let calls = 0;

  function countCalls(props: AnyProps): AnyProps {
    const call = props[handler] as ((...values: unknown[]) => void) | undefined;
    return call ? { ...props, [handler]: (...values: unknown[]) => (calls++, call(...values)) } : props;
  }

  function watch(props: AnyProps): AnyProps {
    const nested = nestedNameIn(props);
    const marked = countCalls({ ...elementPropsIn(props), 'data-keyturn-check': id });
    return nested ? { ...countCalls(props), [nested]: marked } : marked;
  }

  /** Some props show that they were dropped only when the control is used. Returns the clean-up function. */
  function watchUse(control: Element, hasHandler: boolean, warn: (dropped: string) => void): () => void {
    function expectCall(event: Event): void {
      const before = calls;
      // We stop the second half of a double click ourselves.
      if (hasHandler && !((event as MouseEvent).detail > 1))
        setTimeout(() => calls === before && warn(handler), GRACE_MS);
    }
    function expectPopupInDialog(): void {
      setTimeout(() => {
        const popup = document.getElementById(control.getAttribute('aria-controls') ?? '');
        if (name === 'Select' && popup && !popup.closest('[role=alertdialog]')) warn('container');
      }, GRACE_MS);
    }
    if (eventName) control.addEventListener(eventName, expectCall);
    control.addEventListener('pointerup', expectPopupInDialog);
    control.addEventListener('pointerdown', expectPopupInDialog);
    return () => {
      if (eventName) control.removeEventListener(eventName, expectCall);
      control.removeEventListener('pointerup', expectPopupInDialog);
      control.removeEventListener('pointerdown', expectPopupInDialog);
    };
  }

  function warnOfDropped(component: unknown, props: AnyProps): (() => void) | undefined {
    const own = elementPropsIn(props);
    const advice = `Spread ${nestedNameIn(props) ?? 'the other props'} on its element, and use the rest.`;
    const warn = (dropped: string): void =>
      warnOnce(component, `components.${name} drops ${dropped}. ${advice}`);
    if (!element?.isConnected) element = findDeep(document, `[data-keyturn-check="${id}"]`);
    const likely = element ?? findDeep(document, `[data-keyturn="${own['data-keyturn']}"]`);
    const dropped = likely ? droppedFrom(likely, props) : ['data-keyturn'];
    if (dropped.length) warn(dropped.join(', '));
    return element ? watchUse(element, handler in own || handler in props, warn) : undefined;
  }

  return { watch, warnOfDropped };
}
