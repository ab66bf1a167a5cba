import { initTRPC, TRPCError } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';

const CODES = {
  401: 'UNAUTHORIZED',
  403: 'FORBIDDEN',
  422: 'UNPROCESSABLE_CONTENT',
  429: 'TOO_MANY_REQUESTS',
};

async function dataOf(response) {
  const data = JSON.parse((await response.text()) || 'null');
  if (!response.ok) throw new TRPCError({ code: CODES[response.status], message: data.message });
  return data;
}

const t = initTRPC.create();
const router = t.router({
  apiKey: {
    current: t.procedure.query(({ ctx }) => dataOf(ctx.answer('GET'))),
    regenerate: t.procedure.mutation(({ ctx }) => dataOf(ctx.answer('POST'))),
  },
});

/** A tRPC server that says in its own way what `answer(method)` says with a `Response`. */
export const trpcHandler = (answer) => (req) =>
  fetchRequestHandler({ endpoint: '/trpc', req, router, createContext: () => ({ answer }) });
