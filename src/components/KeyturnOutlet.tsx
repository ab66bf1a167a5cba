import type { ComponentType, ReactElement } from 'react';
import type { Viewer } from '../core/page/attempts.js';
import { useStandIns } from '../hooks/useStandIns.js';

/**
 * Place it once at the root of an app with routes. When a component unmounts with its request open or
 * its key unacknowledged, this goes on showing that dialog. It shows nothing otherwise.
 */
export function KeyturnOutlet(): ReactElement {
  return (
    <>
      {useStandIns().map((viewer) => {
        // The component that left brings its own dialog, so none of Radix is in an app's shell.
        const Dialog = viewer.subject.Dialog as ComponentType<{ viewer: Viewer }>;
        return <Dialog key={viewer.id} viewer={viewer} />;
      })}
    </>
  );
}
