// The routes that docs/single-key.md and docs/examples/adapters/rest.ts ask of a host.
import { DAY_MS } from '../../../src/core/age.js';
import { refusalIn } from '../../../src/core/service/errors.js';
import { manyKeys } from '../../sampleKeys.js';
import type { ViewBackend } from './activity.js';
import { createOwnKeys, type SavedOwnKeys } from './ownKeys.js';

const STATUSES: Record<string, number> = { signed_out: 401, forbidden: 403, rate_limited: 429 };

interface KeyRequest {
  name: string;
  lifetimeDays?: number;
  values?: Record<string, string | string[]>;
  graceHours: number;
  replaces?: { id: string };
}

async function toResponse(work: Promise<unknown>): Promise<Response> {
  try {
    return Response.json((await work) ?? null);
  } catch (error) {
    if (error instanceof TypeError) throw error; // The simulator's dropped connection.
    const refusal = refusalIn(error);
    if (!refusal) return new Response(null, { status: 503 });
    const { code, message, field, retryAfter } = refusal;
    const headers = retryAfter ? { 'Retry-After': String(retryAfter) } : undefined;
    return Response.json({ error: code, message, field }, { status: STATUSES[code] ?? 422, headers });
  }
}

/** GET, POST and DELETE /me/api-key. */
export function createSingleKey(saved?: SavedOwnKeys): ViewBackend<SavedOwnKeys> {
  const keys = createOwnKeys(saved, ['cancelled', 'refused_name', 'resent']);
  const id = 'only';
  if (!saved) keys.add({ id, createdAt: new Date(Date.now() - 12 * DAY_MS) });

  function current(): object | undefined {
    const [info] = keys.table.all();
    const { settings, acceptedKeys } = keys.activity;
    return info && settings.isReadable ? { ...info, apiKey: acceptedKeys()[0] } : info;
  }

  function route({ method }: Request): Promise<unknown> {
    if (method !== 'GET') keys.activity.startReport();
    if (method === 'POST') return keys.change('regenerate', () => keys.add({ id }));
    if (method === 'DELETE') return keys.change('revoke', () => keys.table.remove(id));
    return keys.read(current);
  }

  return { ...keys, handle: (request) => toResponse(route(request)) };
}

/** GET and POST /api/keys, and for one key PATCH, DELETE and POST …/regenerate. */
export function createSeveralKeys(saved?: SavedOwnKeys): ViewBackend<SavedOwnKeys> {
  const keys = createOwnKeys(saved, ['cancelled']);
  const { table, change, activity } = keys;
  // Without the samples' own hints, so that each hint is made from its key.
  const samples = manyKeys(40).map((sample) => (delete sample.hint, sample));
  if (!saved) samples.slice(0, 3).forEach(keys.add);
  let replacedId: string | undefined;

  async function route(request: Request): Promise<unknown> {
    const { method, url } = request;
    const id = new URL(url).pathname.split('/')[3];
    if (method === 'GET') return keys.read(() => table.all());
    // The revoke after a create is the second half of one regenerate.
    if (!id || id !== replacedId) activity.startReport();
    if (id && method === 'DELETE') return change('revoke', () => table.remove(table.find(id).id));
    const { name, lifetimeDays, values, graceHours, replaces } = (await request.json()) as KeyRequest;
    replacedId = replaces?.id;
    if (!id) return change('create', () => table.create(name, lifetimeDays, values));
    if (method === 'PATCH') return change('rename', () => table.rename(id, name));
    return change('regenerate', () => table.regenerate(id, graceHours));
  }

  function addSamples(): void {
    activity.startReport();
    samples.slice(3).forEach(keys.add);
    activity.revision++;
  }

  return {
    ...keys,
    handle: (request) => toResponse(route(request)),
    controls: { ...keys.controls, 'add-samples': addSamples },
  };
}
