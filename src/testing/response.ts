/** A `Response`, or where there is none, as in Jest's jsdom, as much of one as a client reads. */
export function respond(status: number, body: string | null, headers: Record<string, string>): Response {
  if (typeof Response === 'function') return new Response(body, { status, headers });
  return {
    status,
    ok: status < 300,
    url: '',
    headers: { get: (name: string) => headerIn(headers, name) },
    text: async () => body ?? '',
    json: async () => JSON.parse(body ?? ''),
  } as Response;
}

/** One header, from any of the forms that `fetch` takes. */
export function headerIn(headers: HeadersInit = {}, name: string): string | null {
  if ('get' in headers && typeof headers.get === 'function') return headers.get(name);
  const entries: string[][] = Array.isArray(headers) ? headers : Object.entries(headers);
  return entries.find(([given]) => given?.toLowerCase() === name.toLowerCase())?.[1] ?? null;
}
