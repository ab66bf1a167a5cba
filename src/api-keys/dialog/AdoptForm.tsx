import type { ReactElement } from 'react';
import { KeyForm } from '../../ui/KeyForm.js';
import type { ServiceConfig } from '../config.js';
import { adoptPastedKey } from '../model/adopt.js';

/** The paste form of a service that can adopt a key. */
export function AdoptForm({
  config,
  onSaved,
}: {
  config: ServiceConfig;
  onSaved?: () => void;
}): ReactElement {
  return (
    <KeyForm
      config={config}
      accept={(text, isWanted) => adoptPastedKey(config, text, isWanted)}
      onSaved={onSaved}
    />
  );
}
