import type { ReactElement } from 'react';
import { ApiKeysView, type ApiKeysProps, type Props } from './ApiKeys.js';
import { serviceCode } from './dialogModule.js';

export type { ApiKeysProps };

const source = { code: serviceCode };

/** The keys that a backend keeps for the signed-in person: list, create, regenerate and revoke. */
export function ApiKeys(props: Props): ReactElement {
  return <ApiKeysView options={props} source={source} />;
}
