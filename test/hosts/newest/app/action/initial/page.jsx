import { keyOf } from '../keys.js';
import { Settings } from '../Settings.jsx'; // From the manual.

export const dynamic = 'force-dynamic';

export default async function Page() {
  const initial = await keyOf();
  return (
    <main data-hint={initial.hint}>
      <Settings userId="ada" initial={initial} />
    </main>
  );
}
