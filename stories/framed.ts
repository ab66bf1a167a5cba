/** Whether this story is shown in a frame of a docs page or of the Studio. */
export const isFramed: boolean = new URLSearchParams(location.search).has('framed');

export const framedUrl = (id: string, { theme, locale }: { theme: string; locale: string }): string =>
  `iframe.html?id=${id}&framed&globals=a11y.manual:!true;theme:${theme};locale:${locale}`;

/** A dialog takes focus as it opens. So a framed story is inert, except while the person is in it. */
export function keepFocusOutside(): void {
  const setInert = (isInert: boolean) => (): unknown => (document.body.inert = isInert);
  setInert(true)();
  addEventListener('pointermove', (event) => event.isTrusted && setInert(false)());
  addEventListener('focus', (event) => event.isTrusted && setInert(false)());
  if (parent === window) return;
  const stop = new AbortController();
  for (const type of ['keydown', 'pointerdown', 'input'])
    parent.addEventListener(type, setInert(true), { capture: true, signal: stop.signal });
  addEventListener('pagehide', () => stop.abort());
}
