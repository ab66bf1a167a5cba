// Rotation with no browser. Before a job exits, await drain() from keyturn/server.
import { isRotationDue, rotateKey, securityAlertEmail } from 'keyturn/core';
import { mail } from './lib/accounts.js';
import { slotFor } from './lib/keys.js';

function rotate(userId, options) {
  const slot = slotFor(userId);
  return rotateKey({
    ...slot,
    ...options,
    recheck: true,
    onEvent: (event) => Promise.all([slot.onEvent(event), mail(userId, securityAlertEmail(event))]),
  });
}

export const onAlarm = (userId) => rotate(userId, { reason: 'suspicious_activity' });

export async function nightly(userId) {
  const { storage } = slotFor(userId);
  // `expectedKey` stops the rotation if the key has changed since this read.
  const expectedKey = await storage.load();
  const savedAt = await storage.savedAt();
  if (savedAt && isRotationDue(savedAt)) await rotate(userId, { reason: 'scheduled', expectedKey });
}
