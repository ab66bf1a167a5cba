import type { ReactElement } from 'react';
import { KeyForm } from '../../ui/KeyForm.js';
import { useServiceConfig } from '../config.js';
import { adoptPastedKey } from '../model/adopt.js';

/** The paste form of a service that can adopt a key. */
export function AdoptForm({ onSaved }: { onSaved?: () => void }): ReactElement {
  const config = useServiceConfig();
  return <KeyForm accept={(text, isWanted) => adoptPastedKey(config, text, isWanted)} onSaved={onSaved} />;
}
