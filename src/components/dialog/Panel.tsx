import { useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { problemIn } from '../../core/problem.js';
import { draw } from '../host/draw.js';
import type { Config } from '../parts/config.js';
import { Box } from './Step.js';

interface PanelProps {
  config: Config;
  children: ReactNode;
}

/** A host's panel that does not show its children would hide a new key, so it is then left out. */
function HostsPanel({ config, children }: PanelProps): ReactElement {
  const content = useRef<HTMLElement | null>(null);
  const [isLeftOut, setLeftOut] = useState(false);
  // The panel may drop its children by a state of its own. This draws us again when it does.
  const [, setContent] = useState<HTMLElement | null>(null);
  const [ref] = useState(() => (element: HTMLElement | null) => setContent((content.current = element)));

  // eslint-disable-next-line react-hooks/exhaustive-deps -- after every render
  useLayoutEffect(() => {
    if (isLeftOut || content.current?.closest('[data-keyturn=dialog]')) return;
    problemIn(
      'components',
      config,
    )('DialogPanel must draw its children at once, and in place. Ours is used.');
    setLeftOut(true);
  });

  const ours = (
    <div {...config.part('content')} ref={ref}>
      {children}
    </div>
  );
  return isLeftOut ? ours : draw(config, 'DialogPanel', { ...config.part('panel'), children: ours }, ours);
}

/** What is in the dialog. Our own panel is the look of the `dialog` part itself. */
export function Panel({ config, children }: PanelProps): ReactElement {
  if (config.components?.DialogPanel) return <HostsPanel config={config}>{children}</HostsPanel>;
  return (
    <Box config={config} part="content">
      {children}
    </Box>
  );
}
