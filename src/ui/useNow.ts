import { useEffect, useState } from 'react';

/** The time, refreshed every `everyMs`, and whenever `data` changes. */
export function useNow(everyMs: number, data?: unknown): number {
  const [clock, setClock] = useState(() => ({ now: Date.now(), data }));
  if (clock.data !== data) setClock(() => ({ now: Date.now(), data }));
  useEffect(() => {
    const timer = setInterval(() => setClock((last) => ({ ...last, now: Date.now() })), everyMs);
    return () => clearInterval(timer);
  }, [everyMs]);
  return clock.now;
}
