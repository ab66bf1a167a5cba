import { useState } from 'react';
import { isRotationDue, MINUTE_MS, wholeDaysSince } from '../core/age.js';
import { callSafely } from '../core/async.js';
import { fingerprint } from '../core/key.js';
import { dropKeptClicks } from '../core/page/page.js';
import { localKeyStorage } from '../core/storage/builtIn.js';
import { useNow } from '../ui/useNow.js';
import type { StoredKey } from './slotObserver.js';
import { useKeyStorage } from './useKeyStorage.js';

export const SNOOZE_DAYS = 7;

export interface Reminder {
  now: number;
  isDue: boolean;
  snooze: () => void;
}

export function useReminder(slot: string, { apiKey, savedAt }: StoredKey, maxAgeDays?: number): Reminder {
  // Settings pages stay open for days.
  const now = useNow(MINUTE_MS);
  // A snooze is stored as a key is, so tabs share it. Its value is the fingerprint of the snoozed key.
  const storage = localKeyStorage(`keyturn:snooze:${slot}`);
  const stored = useKeyStorage(storage, { onProblem() {} }); // Ours, so no problem of the host's.
  // Where storage is blocked, it lasts as long as the component.
  const [local, setLocal] = useState<Pick<StoredKey, 'apiKey' | 'savedAt'>>();

  const print = fingerprint(apiKey ?? '');
  const isSnoozed = [stored, local].some(
    (snooze) =>
      snooze?.apiKey === print && snooze.savedAt && wholeDaysSince(snooze.savedAt, now) < SNOOZE_DAYS,
  );
  return {
    now,
    isDue: !!savedAt && !isSnoozed && isRotationDue(savedAt, { maxAgeDays, now }),
    snooze() {
      setLocal({ apiKey: print, savedAt: new Date() });
      void callSafely(() => {
        storage.remove!(); // Saving the same value again would keep its old date.
        storage.save(print);
      });
      dropKeptClicks();
    },
  };
}
