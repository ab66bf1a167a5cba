import type { ReactElement } from 'react';
import { ApiKeysView, type Props } from '../api-keys/ApiKeys.js';

const source = { load: async () => (await import('../api-keys/dialogModule.js')).serviceCode };

/** The keys that a backend keeps for the signed-in person: list, create, regenerate and revoke. */
export function ApiKeys(props: Props): ReactElement {
  return <ApiKeysView options={props} source={source} />;
}
