// A host written against 0.1.0. Never edit this to make a test pass.
import {
  ConfirmRegenerateDialog,
  KeyRotationError,
  KeyturnProvider,
  RegenerateKeyButton,
  RotationReminder,
  SecuritySettings,
  useKeyStorage,
  useRegenerateKey,
  type AuditEvent,
  type KeyClient,
  type KeyStorage,
  type KeyStorageResult,
  type KeyturnOptions,
  type Locale,
  type OutcomeCode,
  type RegenerateKeyResult,
  type RotationReason,
} from 'keyturn';
import { isRotationDue, maskKey, rotateKey, securityAlertEmail } from 'keyturn/core';
import { useRef, useState } from 'react';
import { messages, parts } from './names.js';

const locale: Locale = { lang: 'nl', dir: 'ltr', messages };

const ADVICE: Record<OutcomeCode, string> = {
  no_key: 'paste',
  offline: 'reconnect',
  busy: 'wait',
  rate_limited: 'wait',
  forbidden: 'ask',
  changed_elsewhere: 'reload',
  unauthorized: 'paste',
  failed: 'retry',
  key_lost: 'paste',
  unknown: 'check',
};

const LEVELS: Record<AuditEvent['event'], string> = {
  api_key_regenerated: 'info',
  api_key_auto_regenerated: 'notice',
  api_key_regeneration_failed: 'warning',
  api_key_save_failed: 'error',
};

const REASONS: Record<RotationReason, number> = {
  manual: 0,
  reminder: 1,
  suspicious_activity: 2,
  scheduled: 3,
};
const STEPS: Record<RegenerateKeyResult['step'], number> = { idle: 0, pending: 1, reveal: 2, error: 3 };
const SAVES: Record<NonNullable<RegenerateKeyResult['saveState']>, number> = {
  saving: 0,
  saved: 1,
  failed: 2,
};
const READS: Record<KeyStorageResult['status'], number> = { loading: 0, ready: 1, unavailable: 2 };

/** The host's own service, client and storage, and every option. */
export function createHost(container: Element) {
  const state = {
    liveKey: 'host_key_0000000000000000',
    stored: 'host_key_0000000000000000' as string | null,
    savedAt: new Date(Date.now() - 40 * 86_400_000),
    refusal: undefined as OutcomeCode | undefined,
    isFull: false,
    log: [] as string[],
  };
  const client: KeyClient = {
    async regenerate(currentKey) {
      if (state.refusal) throw new KeyRotationError(state.refusal, { retryAfter: 1 });
      return (state.liveKey = `${currentKey}1`);
    },
    verify: async (key) => key === state.liveKey,
  };
  const storage: KeyStorage = {
    id: `host:${Math.random()}`,
    load: async () => state.stored,
    async save(key) {
      if (state.isFull) throw new Error('Full');
      state.stored = key;
    },
    remove: () => void (state.stored = null),
    savedAt: () => state.savedAt,
    firstSeen: () => false,
    subscribe: () => () => {},
  };
  const onEvent = ({ event, reason, code }: AuditEvent) =>
    state.log.push(`${LEVELS[event]} ${REASONS[reason]} ${code ? ADVICE[code] : '-'}`);
  const options: KeyturnOptions = {
    baseUrl: '/unused',
    client,
    storage,
    onRegenerated: (apiKey: string) => state.log.push(maskKey(apiKey)),
    onEvent,
    audit: { user_id: 7 },
    checkOnMount: true,
    maxAgeDays: 30,
    maskKey: (key) => key.slice(0, 4),
    locale,
    messages: { done: 'KLAAR' },
    theme: 'dark',
    className: 'outer',
    classNames: Object.fromEntries(parts.map((part) => [part, `host-${part}`])),
    unstyled: false,
    container,
  };

  async function nightly(): Promise<string> {
    if (!isRotationDue(state.savedAt, { maxAgeDays: 30, now: new Date() })) return 'young';
    let subject = '';
    try {
      const { apiKey, saved } = await rotateKey({
        client,
        storage,
        reason: 'scheduled',
        onEvent: (event) => [onEvent(event), (subject = securityAlertEmail(event).subject)],
      });
      return `${apiKey} ${saved} ${subject}`;
    } catch (error) {
      return error instanceof KeyRotationError ? `${ADVICE[error.code]} ${error.retryAfter}` : 'crash';
    }
  }
  return { state, options, nightly };
}

function OwnButton() {
  const ref = useRef<HTMLButtonElement>(null);
  return (
    <RegenerateKeyButton ref={ref} title="Roll" onClick={(event) => event.currentTarget.blur()}>
      Roll
    </RegenerateKeyButton>
  );
}

function OwnMenu() {
  const [open, setOpen] = useState(true);
  return <ConfirmRegenerateDialog open={open} onOpenChange={setOpen} />;
}

function Headless() {
  const flow = useRegenerateKey({ reason: 'manual' });
  const { status, apiKey, savedAt, firstSeen, save, clear } = useKeyStorage();
  const { step, isPending, isSlow, isChecking, newKey, saveState, oldKey, oldKeyWorks, error } = flow;
  const { regenerate, reset, saveAgain, checkAgain } = flow;
  const actions = { regenerate, reset, saveAgain, checkAgain, clear, save: () => save('host_key_other') };
  return (
    <>
      <output>
        {JSON.stringify({
          step: STEPS[step],
          flags: [isPending, isSlow, isChecking],
          keys: [newKey, oldKey, oldKeyWorks],
          save: saveState && SAVES[saveState],
          advice: error && ADVICE[error.code],
          stored: [READS[status], apiKey, savedAt instanceof Date, firstSeen],
        })}
      </output>
      {Object.entries(actions).map(([name, action]) => (
        <button key={name} onClick={() => action()}>
          {name}
        </button>
      ))}
    </>
  );
}

const PAGES = {
  card: SecuritySettings,
  reminder: RotationReminder,
  button: OwnButton,
  menu: OwnMenu,
  headless: Headless,
};

export function Host({ page, options }: { page: keyof typeof PAGES; options: KeyturnOptions }) {
  const Page = PAGES[page];
  return (
    <KeyturnProvider {...options}>
      <Page />
    </KeyturnProvider>
  );
}
