import { act } from '@testing-library/react';
import { vi } from 'vitest';
import * as listModule from '../../../src/api-keys/dialog/ServiceDialog.js';
import { lazyApiKeys } from '../../../src/lazy/apiKeys.js';
import { lazyPartsOf, lazySecuritySettings } from '../../../src/lazy/regenerate.js';
import * as dialogModule from '../../../src/regenerate/dialogModule.js';
import { createRegenerateKeyButton } from '../../../src/regenerate/RegenerateKeyButton.js';
import { createRotationReminder } from '../../../src/regenerate/RotationReminder.js';
import * as recordModule from '../../../src/regenerate/single/record.js';

const atOnce = async (module) => module;

/** The components of `keyturn/lazy`, over a `load` of the test's own. */
export function lazyOver(load = atOnce, loadRecord = atOnce) {
  const source = {
    dialog: { load: () => load(dialogModule) },
    record: { load: () => loadRecord(recordModule) },
  };
  return {
    SecuritySettings: lazySecuritySettings(source),
    RegenerateKeyButton: createRegenerateKeyButton(lazyPartsOf(source)),
    RotationReminder: createRotationReminder(lazyPartsOf(source)),
    ApiKeys: lazyApiKeys({ load: () => load(listModule) }),
  };
}

/** Lazy components whose dialog arrives, or fails to, when the test says so. */
export function slowLazy() {
  const open = [];
  const load = vi.fn((module) => new Promise((resolve, reject) => open.push({ module, resolve, reject })));
  const end = (settle) => act(async () => open.splice(0).forEach(settle));
  return {
    ...lazyOver(load),
    load,
    arrive: () => end(({ module, resolve }) => resolve(module)),
    fail: () => end(({ reject }) => reject(new Error('Offline'))),
  };
}
