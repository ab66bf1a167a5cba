import { useCallback, useRef, type MutableRefObject, type RefCallback } from 'react';
import { parentOf } from './dom/elements.js';

/** Every surface and text token. A host that sets one chose it for our light look, so the kit must not turn dark. */
const COLOUR_TOKENS = ['', 'dialog-', 'button-', 'warning-', 'danger-', 'success-']
  .flatMap((prefix) => [`${prefix}surface`, `${prefix}text`])
  .concat('surface-muted', 'text-muted');

function ancestorsOf(node: Node): Node[] {
  const parent = parentOf(node);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** Calls `onChange` whenever the page may have switched its theme around `elements`. Returns the clean-up function. */
export function watchTheme(elements: Element[], onChange: () => void): () => void {
  const { ownerDocument: document } = elements[0]!;
  const observer = new MutationObserver(() => {
    onChange();
    observe();
  });
  // Anew after each change, since an element may have been moved.
  function observe(): void {
    observer.disconnect();
    for (const node of elements.flatMap(ancestorsOf))
      observer.observe(node, { attributes: true, childList: true });
    observer.observe(document.head, { childList: true, subtree: true });
  }
  // A page that fades to its other theme has its new colours only at the end.
  function onFaded({ target }: Event): void {
    if ((target as Node).contains(elements[0]!)) onChange();
  }
  const scheme = window.matchMedia?.('(prefers-color-scheme: dark)') as MediaQueryList | undefined;
  observe();
  scheme?.addEventListener?.('change', onChange);
  document.addEventListener('transitionend', onFaded);
  return () => {
    observer.disconnect();
    scheme?.removeEventListener?.('change', onChange);
    document.removeEventListener('transitionend', onFaded);
  };
}

/** From 0 to 1, roughly, for a computed colour. Nothing for one that is mostly transparent. */
function lightnessOf(color = ''): number | undefined {
  const [first = 0, second = 0, third = 0, alpha = 1] = color.match(/\b\d[\d.]*/g)?.map(Number) ?? [
    0, 0, 0, 0,
  ];
  if (alpha < 0.5) return undefined;
  // oklab() and oklch() begin with a lightness up to 1, and lab() and lch() with one up to 100.
  if (color.startsWith('ok')) return first;
  if (color.startsWith('l')) return first / 100;
  return (0.3 * first + 0.6 * second + 0.1 * third) / (color.startsWith('rgb') ? 255 : 1);
}

export const hasLightBackground = (element: Element): boolean =>
  (lightnessOf(getComputedStyle(element).backgroundColor) ?? 0) > 0.5;

/** Whether the text around `element` is light, and the nearest background dark. With no background, `canvas` is its lightness. */
function looksDarkAround(element: Element, canvas: number): boolean {
  const around = ancestorsOf(element).filter((node): node is Element => node.nodeType === Node.ELEMENT_NODE);
  if (!around[0] || (lightnessOf(getComputedStyle(around[0]).color) ?? 0) < 0.6) return false;
  const backgrounds = around.map((ancestor) => lightnessOf(getComputedStyle(ancestor).backgroundColor));
  return (backgrounds.find((lightness) => lightness !== undefined) ?? canvas) < 0.3;
}

/** For a theme's dark rule: no selector can ask whether a page is dark. Inside the kit, the outer element decides. */
export function markDarkPage(element: Element): void {
  const outer = '.keyturn-root,.keyturn-content,.keyturn-overlay,.keyturn-reminder';
  const parent = element.parentElement;
  const isDeclared = !!parent && getComputedStyle(parent).colorScheme === 'dark';
  const isDark = (isDeclared || looksDarkAround(element, 0)) && !parent?.closest(outer);
  element.toggleAttribute('data-keyturn-dark-page', isDark);
}

/**
 * Whether `element` stands among light text on a dark background, on a page that declares no `color-scheme`,
 * as with MUI's `CssBaseline`. False if the host has set one of `COLOUR_TOKENS`.
 */
export function isOnUndeclaredDark(element: Element): boolean {
  if (!looksDarkAround(element, 1)) return false;
  const parent = ancestorsOf(element).find((node) => node.nodeType === Node.ELEMENT_NODE) as Element;
  const style = getComputedStyle(element);
  return (
    getComputedStyle(parent).colorScheme === 'normal' &&
    !COLOUR_TOKENS.some((token) => style.getPropertyValue(`--keyturn-${token}`))
  );
}

/**
 * Gives a ref that makes its element dark while the page around it is, though that declares no `color-scheme`.
 * The element is also put in `elementRef`. One that a host's component draws is left as it is.
 */
export function useDarkPage<E extends HTMLElement>(
  elementRef?: MutableRefObject<E | null>,
  isHostComponent = false,
): RefCallback<E> {
  const stop = useRef<() => void>(undefined);
  return useCallback(
    (element: E | null) => {
      if (elementRef) Object.assign(elementRef, { current: element });
      stop.current?.();
      stop.current = element && !isHostComponent ? followPage(element) : undefined;
    },
    [elementRef, isHostComponent],
  );
}

function followPage(element: HTMLElement): () => void {
  function update(): void {
    markDarkPage(element);
    const isDark = element.toggleAttribute('data-keyturn-on-dark', isOnUndeclaredDark(element));
    // A class of the host's has given it a light background, which needs the dark text.
    if (isDark && hasLightBackground(element)) element.removeAttribute('data-keyturn-on-dark');
  }
  update();
  return watchTheme([element], update);
}
