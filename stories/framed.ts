import { addons } from 'storybook/preview-api';

/** Whether this story is shown in a frame of a docs page or of the Studio. */
export const isFramed: boolean = new URLSearchParams(location.search).has('framed');

export const framedUrl = (
  id: string,
  { theme, locale, preset = 'default' }: Record<string, string>,
): string =>
  `iframe.html?id=${id}&framed&globals=a11y.manual:!true;theme:${theme};locale:${locale};preset:${preset}`;

/** A passing pointer lets the person click in the frame. Until they do, no script in it may take the focus, or scroll the page around it. */
function ignoreFocusFromScripts(): void {
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
  };
  const { scrollIntoView } = Element.prototype;
  Element.prototype.scrollIntoView = function (options) {
    if (document.hasFocus()) scrollIntoView.call(this, options);
  };
}

/** A dialog takes focus as it opens. So a framed story is inert while it plays, and whenever the person is elsewhere. */
export function keepFocusOutside(): void {
  let hasPlayed = false;
  const lock = (): unknown => (document.body.inert = true);
  const unlock = ({ isTrusted }: Event): unknown => isTrusted && hasPlayed && (document.body.inert = false);
  lock();
  void addons.ready().then((channel) => channel.on('storyFinished', () => (hasPlayed = true)));
  addEventListener('pointermove', unlock);
  addEventListener('focus', unlock);
  if (parent === window) return;
  ignoreFocusFromScripts();
  const stop = new AbortController();
  for (const type of ['keydown', 'pointerdown', 'input'])
    parent.addEventListener(type, lock, { capture: true, signal: stop.signal });
  addEventListener('pagehide', () => stop.abort());
}
