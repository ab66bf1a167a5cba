import type { ComponentProps } from '../../hostComponents.js';
import { SPREADS, type Props } from './hostProps.js';

// A host's bundler replaces `process.env.NODE_ENV`, and then leaves the rest of this file out of production.
declare const process: { env: { NODE_ENV?: string } };

interface PropCheck {
  /** `props`, changed so that we learn where they land and whether their handler is called. */
  watch: (props: Props) => Props;
  /** Call it after each render. Gives the way to stop. */
  warnOfDropped: (component: unknown, props: Props) => () => void;
}

/** In development, gives what warns of a host's component that drops a prop which we need. */
export function createPropCheck(name: keyof ComponentProps): PropCheck | undefined {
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

const spreadIn = (props: Props): string | undefined => SPREADS.find((name) => name in props);
const elementPropsIn = (props: Props): Props => (props[spreadIn(props) ?? ''] as Props | undefined) ?? props;

/** The props that left no trace on `element`, or around it. */
function droppedFrom(element: Element, props: Props): string[] {
  const attributes = Object.entries(elementPropsIn(props))
    .filter(([name, value]) => /^(data-|aria-|role$|type$|disabled$)/.test(name) && value !== false)
    .map(([name]) => name)
    .filter((name) => !element.hasAttribute(name));
  const text = (element.closest('[role=alertdialog],[data-keyturn=key-form]') ?? element.getRootNode())
    .textContent;
  const texts = ['label', 'error'].filter((name) => props[name] && !text?.includes(props[name] as string));
  return [...attributes, ...texts, ...(props.children && !element.textContent ? ['children'] : [])];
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

let lastMark = 0;

function checkOf(name: keyof ComponentProps): PropCheck {
  const handler = name === 'Button' ? 'onClick' : 'onChange';
  // An attribute, since a `ref` could take the place of one that the host's component needs.
  const mark = ++lastMark;
  let landed: Element | null = null;
  let calls = 0;

  function watch(props: Props): Props {
    const own = elementPropsIn(props) as Record<string, ((...values: unknown[]) => void) | undefined>;
    const watched: Props = { ...own, 'data-keyturn-check': mark };
    if (own[handler]) watched[handler] = (...values: unknown[]) => (calls++, own[handler]!(...values));
    const spread = spreadIn(props);
    return spread ? { ...props, [spread]: watched } : watched;
  }

  function warnOfDropped(component: unknown, props: Props): () => void {
    const own = elementPropsIn(props);
    const advice = `Spread ${spreadIn(props) ?? 'the other props'} on its element, and draw the rest.`;
    const warn = (dropped: string): void =>
      warnOnce(component, `components.${name} drops ${dropped}. ${advice}`);
    if (!landed?.isConnected) landed = findDeep(document, `[data-keyturn-check="${mark}"]`);
    const element = landed ?? findDeep(document, `[data-keyturn="${own['data-keyturn']}"]`);
    const dropped = element ? droppedFrom(element, props) : ['data-keyturn'];
    if (dropped.length) warn(dropped.join(', '));

    function onUse(event: Event): void {
      // We stop the second half of a double click ourselves.
      if ((event as MouseEvent).detail > 1) return;
      const before = calls;
      setTimeout(() => {
        if (own[handler] && calls === before) warn(handler);
        const popup = document.getElementById(element!.getAttribute('aria-controls') ?? '');
        if (name === 'Select' && popup && !popup.closest('[role=alertdialog]'))
          warnOnce(component, 'components.Select drops container. Portal its popup into that element.');
      }, 100);
    }
    // Only an element that is known to be this component's.
    const used = landed;
    const type = name === 'TextField' ? 'input' : name === 'Select' ? 'pointerdown' : 'click';
    if (name !== 'Radio') used?.addEventListener(type, onUse);
    return () => used?.removeEventListener(type, onUse);
  }

  return { watch, warnOfDropped };
}
