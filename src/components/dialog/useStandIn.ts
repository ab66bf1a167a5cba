import { useEffect, useState } from 'react';
import type { PageKind, Subject } from '../../core/page/attempts.js';
import type { AttemptViewer } from '../../core/page/viewer.js';
import { useAttempt, type AttemptResult } from '../../hooks/useAttempt.js';
import type { DialogProps } from './AttemptDialog.js';
import type { Placement } from './Modal.js';

/** The props of a dialog in the outlet: the options and the look that its component left behind. */
export function useStandIn<S extends Subject & { placement: Placement }, K extends PageKind<S>>(
  viewer: AttemptViewer<S, K>,
): DialogProps & { config: S; attempt: AttemptResult<S, K> } {
  const [config] = useState(() => ({
    ...viewer.subject,
    placement: { inherited: viewer.subject.placement.last },
  }));
  const [open, setOpen] = useState(false);
  useEffect(() => viewer.setOpen(open), [viewer, open]);
  return { config, attempt: useAttempt<S, K>(config, viewer), open, onOpenChange: setOpen };
}
