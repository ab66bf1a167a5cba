/** The longest pause between the clicks of a double click, on most systems. */
const DOUBLE_CLICK_MS = 500;
/** How far a finger may land from its first tap. */
const NEAR_PX = 16;
const EVENTS = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click', 'dblclick', 'keydown'] as const;

/**
 * A button such as Done goes away when it is pressed. The second half of a double click, or a held Enter,
 * would then press whatever the host has in its place. Call this with the first click.
 */
export function ignoreSecondPress(first: MouseEvent, button: Element): void {
  const window = button.ownerDocument.defaultView;
  // A script's click, as in a host's tests, has no second half.
  if (!window || !first.isTrusted) return;

  function isSecondPress(event: MouseEvent | KeyboardEvent): boolean {
    if ('key' in event) return event.key === 'Enter' && event.repeat;
    if (!/^pointer/.test(event.type)) return event.detail > 1;
    // Pointer events do not count clicks, and menus open on them.
    const distance = Math.hypot(event.clientX - first.clientX, event.clientY - first.clientY);
    return first.detail > 0 && distance < NEAR_PX && event.timeStamp - first.timeStamp < DOUBLE_CLICK_MS;
  }

  function onEvent(event: MouseEvent | KeyboardEvent): void {
    if (button.isConnected || !isSecondPress(event)) return;
    event.stopImmediatePropagation();
    if (!/^pointer/.test(event.type)) event.preventDefault();
    clearTimeout(timer);
    timer = setTimeout(stop, 2 * DOUBLE_CLICK_MS);
  }

  function stop(): void {
    for (const type of EVENTS) window!.removeEventListener(type, onEvent, true);
  }

  let timer = setTimeout(stop, 2 * DOUBLE_CLICK_MS);
  for (const type of EVENTS) window.addEventListener(type, onEvent, true);
}
