import type { ReactElement } from 'react';
import { adoptPastedKey } from '../../core/service/adopt.js';
import { KeyForm } from '../parts/KeyForm.js';
import type { ServiceConfig } from './serviceConfig.js';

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
