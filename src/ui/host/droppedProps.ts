// Design systems move, rename and wrap the props that they are given. So this checks only two, whose
// loss a developer would not notice: the part's name, and that a pasted key is not spell-checked.
import { NESTED_PROPS, type AnyProps, type PropsByComponent } from './types.js';

// A host's bundler replaces `process.env.NODE_ENV`, and then leaves the rest of this file out of production.
declare const process: { env: { NODE_ENV?: string } };

/** A component may draw its element a moment after it mounts. */
const GRACE_MS = 100;

/** In development, warns of a host's component that drops a prop which we need. Returns the clean-up function. */
export function warnOfDroppedProps(name: keyof PropsByComponent, props: AnyProps): (() => void) | undefined {
  try {
    // An icon is decoration.
    if (process.env.NODE_ENV !== 'production' && name !== 'Icon') {
      const timer = setTimeout(check, GRACE_MS, name, props);
      return () => clearTimeout(timer);
    }
  } catch {
    // Nothing replaced `process`.
  }
  return undefined;
}

const warned = /* @__PURE__ */ new Set<string>();

function check(name: keyof PropsByComponent, props: AnyProps): void {
  const nested = NESTED_PROPS.find((prop) => prop in props);
  const dropped = droppedFrom(nested ? (props[nested] as AnyProps) : props);
  const message = `Keyturn: components.${name} drops ${dropped}. If it draws an element, spread ${nested ?? 'the other props'} on it.`;
  if (!dropped || warned.has(message)) return;
  warned.add(message);
  // eslint-disable-next-line no-console -- for the developer, and never in production
  console.warn(message);
}

function droppedFrom({ 'data-keyturn': part, spellCheck }: AnyProps): string | undefined {
  const element = findDeep(document, `[data-keyturn="${part}"]`);
  // If no part at all is found, the kit is somewhere that we cannot look into.
  if (!element) return findDeep(document, '[data-keyturn]') ? 'data-keyturn' : undefined;
  // A browser's spell check may send a pasted key to its maker.
  const field = element.matches('input,textarea') ? element : element.querySelector('input,textarea');
  return spellCheck === false && field && !field.closest('[spellcheck=false]') ? 'spellCheck' : undefined;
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
