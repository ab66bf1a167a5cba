import { useState } from 'react';

/** The slot of a service's account. While the host loads its user it is the last one, whose dialog may show a new key. */
export function useAccountSlot(prefix: string, id: string | number | null | undefined): string {
  const [lastSlot, setLastSlot] = useState(prefix);
  const slot = id === null || id === undefined ? lastSlot : prefix + id;
  if (slot !== lastSlot) setLastSlot(slot);
  return slot;
}
