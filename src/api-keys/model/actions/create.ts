import type { CheckResult } from '../../../core/machine.js';
import { requireMethod } from '../../../core/service/call.js';
import type { KeyServiceLike } from '../../../core/service/accepted.js';
import { keyAdded } from '../listChange.js';
import { hasAskedName, isDatedBefore, rowsMadeBy, unknownRows, type SentRequest } from '../request.js';
import type { Row } from '../rows.js';
import { defaultValue, valuesOf } from '../values.js';
import type { Action } from './action.js';

/** The letters and digits of a name, which most backends keep when they rewrite it. */
const normalizeName = (name = ''): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** What the list says of a request that would have added a key. */
export function findNewKey(rows: Row[], request: SentRequest): CheckResult {
  if (!request.before) return 'unknown';
  if (rowsMadeBy(request, rows).length) return 'changed';
  // These may be our key, with a rewritten name or a wrong date, or a colleague's. We cannot tell.
  const others = unknownRows(request, rows).filter(
    (row) => hasAskedName(request, row) || !isDatedBefore(request, row),
  );
  if (request.wasRefused && others.some(({ name }) => normalizeName(name) === normalizeName(request.name)))
    return 'conflicting';
  return others.length ? 'unknown' : 'unchanged';
}

export function createKey({ lifetimeDays: lifetimes = [], names, fields }: KeyServiceLike): Action {
  return {
    method: 'create',
    issuesKey: true,
    isHarmless: true,
    events: { done: 'api_key_created', failed: 'api_key_creation_failed' },
    texts: () => ({
      title: 'createTitle',
      text: 'createText',
      confirm: 'create',
      pending: 'creating',
      slow: 'slow',
      notDone: 'notCreatedTitle',
    }),
    names,
    fields,
    defaults: {
      name: names === 'none' ? undefined : '',
      lifetimeDays: lifetimes[0],
      values: fields?.length ? valuesOf(fields, defaultValue) : undefined,
    },
    choices: { lifetimeDays: lifetimes.length > 1 ? lifetimes : undefined },
    send: (service, { name = '', lifetimeDays, values }, requestId) =>
      requireMethod(service, 'create').create({
        name,
        requestId,
        ...(lifetimeDays && { lifetimeDays }),
        ...(values && { values }),
      }),
    refresh: createKey,
    findIn: findNewKey,
    change: (request) => keyAdded(request),
  };
}
