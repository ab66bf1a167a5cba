import {
  useCallback,
  useLayoutEffect,
  useReducer,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { problemReporter } from '../core/problem.js';
import { useConfig } from '../ui/config.js';
import { useDarkPage } from '../ui/darkPage.js';
import { hostOrOwn } from '../ui/host/hostOrOwn.js';
import { LayoutBox } from '../ui/LayoutBox.js';

interface PanelProps {
  children: ReactNode;
}

/** Tells the stylesheet how much of the screen's height a host's panel takes for its padding and border. */
function notePadding(dialog: HTMLElement, content: HTMLElement): void {
  if (content.parentElement === dialog) dialog.style.removeProperty('--_inset');
  else dialog.style.setProperty('--_inset', `${(dialog.offsetHeight - content.offsetHeight) / 2}px`);
}

/** A host's panel that does not show its children would hide a new key, so it is then left out. */
function HostsPanel({ children }: PanelProps): ReactElement {
  const config = useConfig();
  const content = useRef<HTMLElement | null>(null);
  const [isLeftOut, setLeftOut] = useState(false);
  // The panel may mount or drop its children with no render of ours, and then we must look again.
  const [mounts, countMount] = useReducer((count: number) => count + 1, 0);
  const darkRef = useDarkPage(content);
  const ref = useCallback(
    (element: HTMLElement | null) => {
      darkRef(element);
      countMount();
    },
    [darkRef],
  );

  useLayoutEffect(() => {
    const dialog = content.current?.closest<HTMLElement>('[data-keyturn=dialog]');
    if (dialog) return notePadding(dialog, content.current!);
    problemReporter(
      'components',
      config,
    )('DialogPanel must draw its children at once, and in place. Ours is used.');
    setLeftOut(true);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `config` is new on each render
  }, [mounts]);

  const ours = (
    <div {...config.part('content')} ref={ref}>
      {children}
    </div>
  );
  return isLeftOut
    ? ours
    : hostOrOwn(config, 'DialogPanel', { ...config.part('panel'), children: ours }, ours);
}

/** What is in the dialog. With no panel of the host's, the stylesheet draws the `dialog` part as one. */
export function Panel({ children }: PanelProps): ReactElement {
  const config = useConfig();
  if (config.components?.DialogPanel) return <HostsPanel>{children}</HostsPanel>;
  return <LayoutBox part="content">{children}</LayoutBox>;
}
