// Next.js. `after` makes `next start` finish an open rotation before it exits on SIGTERM, and keeps a serverless
// function alive for it. The build loads this file, so it needs KEYTURN_SECRET too.
import { createKeyHandler } from 'keyturn/server';
import { after } from 'next/server';
import { slotOf } from '../../../lib/keys.js';

const handler = createKeyHandler(slotOf, { waitUntil: after });

export { handler as GET, handler as POST };
