import { useEffect, useState } from 'react';
import type { PageKind, Subject } from '../../core/page/attempts.js';
import type { AttemptViewer } from '../../core/page/viewer.js';
import { useAttempt, type AttemptResult } from '../../hooks/useAttempt.js';
import type { DialogProps } from './AttemptDialog.js';
import type { Placement } from './Modal.js';

/** The props of a dialog in the outlet: the options and the look that its component left behind. */
export function useStandIn<S extends Subject & { placement: Placement }, K extends PageKind<S>>(
  viewer: AttemptViewer<S, K>,
): DialogProps & { kit: S; attempt: AttemptResult<S, K> } {
  const [kit] = useState(() => ({
    ...viewer.subject,
    placement: { inherited: viewer.subject.placement.last },
  }));
  const [open, setOpen] = useState(false);
  useEffect(() => viewer.setOpen(open), [viewer, open]);
  return { kit, attempt: useAttempt<S, K>(kit, viewer), open, onOpenChange: setOpen };
}
