import { DAY_MS, MINUTE_MS } from '../../../core/age.js';
import { requireMethod } from '../../../core/service/call.js';
import type { KeyServiceLike } from '../../../core/service/accepted.js';
import { freeName } from '../input.js';
import { keyAdded } from '../listChange.js';
import { hasExpiry, type Row } from '../rows.js';
import { emptyValue, valueIn, valuesOf } from '../values.js';
import type { Action } from './action.js';
import { findNewKey } from './create.js';
import { REGENERATE_EVENTS, regenerateTexts } from './regenerate.js';

/** A backend reads its clock twice, for the two dates. */
const ROUNDING_MS = 5 * MINUTE_MS;

/** A key's length of life in days. Null is no expiry, and undefined is one whose length cannot be read. */
function lifetimeOf(row: Row): number | null | undefined {
  const { createdAt, expiresAt } = row;
  if (!hasExpiry(row)) return null;
  if (!createdAt || !expiresAt) return undefined;
  if (createdAt.day || expiresAt.day) {
    const dayOf = ({ day, start }: typeof createdAt): number =>
      Math.floor((day ? Date.parse(day) : start) / DAY_MS);
    const days = dayOf(expiresAt) - dayOf(createdAt);
    return days > 0 ? days : undefined;
  }
  const length = expiresAt.start - createdAt.start;
  const wholeDays = Math.round(length / DAY_MS);
  if (wholeDays > 0 && Math.abs(length - wholeDays * DAY_MS) <= ROUNDING_MS) return wholeDays;
  return length > 0 ? length / DAY_MS : undefined;
}

/** Regenerating by create and revoke. This is the create; oldKeyTracker.ts does the revoke that follows. */
export function replaceKey(old: Row, service: KeyServiceLike, rows: Row[]): Action {
  const { lifetimeDays: offered = [], names } = service;
  const fields = service.fields ?? [];
  const keptFields = fields.filter((field) => valueIn(old, field) !== undefined);
  const oldName = names === 'none' ? undefined : (old.name ?? '');
  const lifetime = lifetimeOf(old);
  const isUnreadable = lifetime === undefined;
  const lifetimeDays = isUnreadable ? offered.find(Boolean) : lifetime;
  const choices = isUnreadable || offered.includes(lifetime) ? offered : [lifetime, ...offered];
  const note = lifetimeDays ? 'lifetimeChoose' : 'lifetimeNotKept';
  return {
    method: 'create',
    target: old,
    issuesKey: true,
    events: REGENERATE_EVENTS,
    texts: () => ({ ...regenerateTexts(old), note: isUnreadable ? note : undefined }),
    names,
    fields: fields.filter((field) => !keptFields.includes(field)),
    keptFields,
    defaults: {
      ...(names === 'unique' && { name: freeName(old.name, rows) }),
      lifetimeDays,
      // Never a field's default, which could give the key a right that it did not have.
      values: fields.length
        ? valuesOf(fields, (field) => valueIn(old, field) ?? emptyValue(field))
        : undefined,
    },
    choices: { lifetimeDays: offered.length ? choices : undefined },
    // Many backends want names unique, and the old key still has this one.
    afterRefusal: (input) => ({ ...input, name: input.name ?? oldName }),
    send: (service, { name = oldName ?? '', lifetimeDays: days, values }, requestId) =>
      requireMethod(service, 'create').create({
        name,
        requestId,
        ...(days && { lifetimeDays: days }),
        ...(values && { values }),
        replaces: old.info,
      }),
    findIn: findNewKey,
    change: (request) => keyAdded(request),
    replacement: (input) => ({
      old,
      graceHours: 0,
      needsRevoke: true,
      fields: keptFields,
      // Not if the person chose "never" themselves.
      shouldExpire: hasExpiry(old) && input.lifetimeDays !== null,
    }),
  };
}
