import type { NextStep, Outcome } from '../machine.js';
import type { Row } from './rows.js';
import type { KeyService } from './types.js';

/** What the person confirms. `row` is the key as they saw it. */
export type Action =
  | { type: 'create'; row?: undefined; name?: string; lifetimeDays?: number | null }
  | { type: 'regenerate'; row: Row; graceHours?: number }
  | { type: 'revoke'; row: Row };

/** With no `regenerate`, the kit creates and then revokes. */
export const offers = (service: KeyService, type: Action['type']): boolean =>
  !!service[type] || (type === 'regenerate' && !!service.create && !!service.revoke);

/** A grace period is the service's to give: creating and revoking has none. */
export const graceChoices = (service: KeyService): number[] =>
  service.regenerate && service.graceHours?.length ? service.graceHours : [0];

/** The way on from an outcome. After `key_lost` it is the list, where the unseen key is marked. */
export function nextStep({ code }: Outcome, service: KeyService): NextStep {
  if (code === 'key_lost') return service.adopt && 'paste';
  if (code === 'signed_out' || code === 'forbidden' || code === 'changed_elsewhere') return undefined;
  return code === 'unknown' ? 'check' : 'retry';
}
