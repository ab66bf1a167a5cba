// Two people's keys behind one browser's cookie, and a log of all that really happened to them.
import { maskKey } from '../../../../src/core/index.js';
import { createMockSingleKey } from '../../../../src/testing/index.js';

/** Each shows some of the key's own characters. */
export const MASKS = {
  ours: maskKey,
  groups: (key) => `****-****-${key.slice(-4)}`,
  dots: (key) => `sk-...-${key.slice(-4)}`,
  letters: (key) => `sk_test_xxx${key.slice(-4)}`,
  start: (key) => `${key.slice(8, 16)}-****-****`,
};

/** A gateway gives up with this status, and the change lands this much later. */
const LATE = { late_504: [504, 2000], late_502: [502, 8000] };
/** The simulator's fault, after which the network stays down. */
const OFFLINE = { offline_before: 'drop_before', offline_after: 'drop_after' };

export const FAULTS = [
  ...['drop_before', 'drop_after', 'resend_refused', 'resent', 'rate_limited', 'outage', 'hang', 'hang'],
  ...Object.keys(LATE),
  ...Object.keys(OFFLINE),
];

export function createBackend({ hasKey, mask, lagMs, delayMs, readable }) {
  const quirks = { lagMs, delayMs, readable, hintOf: MASKS[mask], methods: ['current', 'revoke'] };
  const ada = createMockSingleKey({ id: 'ada', key: hasKey ? {} : null, ...quirks });
  const bob = createMockSingleKey({ id: 'bob', ...quirks });

  const backend = {
    lagMs,
    delayMs,
    readable,
    accounts: [ada, bob],
    firstKeys: [ada.keyOf(), bob.keyOf()],
    /** Each key that a call has left working, with its account. */
    owners: new Map(),
    /** Whose cookie it is. */
    account: ada,
    isOffline: false,
    openCalls: 0,
    /** One for each press of Confirm: `{ tab, account, oldKey, fault, isRevoke }`, and what came of it. */
    confirms: [],
    /** The requests that no confirmation asked for. The kit would catch a failed `expect` in a call. */
    strays: [],
    otherAccount: () => (backend.account === ada ? bob : ada),
    /** A card draws the backend's hint, or its own of a key that it has just made, or a readable key itself. */
    isHintOf: (hint, key) => !!key && [MASKS[mask](key), maskKey(key), key].includes(hint),
    serviceFor: (tab) => ({
      id: tab.account.id,
      readable,
      current: () => call(() => backend.account.current()),
      regenerate: () => call(() => send(tab, 'regenerate')),
      revoke: () => call(() => send(tab, 'revoke')),
    }),
  };

  async function call(work) {
    if (backend.isOffline) throw new TypeError('Failed to fetch');
    backend.openCalls++;
    const key = backend.account.keyOf();
    try {
      return await work();
    } catch (error) {
      // A careless backend. A refusal's words are for the person, and stay as they are.
      if (!error.code) error.message += ` (for ${key})`;
      throw error;
    } finally {
      backend.openCalls--;
      noteKeys();
    }
  }

  function noteKeys() {
    for (const account of backend.accounts) if (account.keyOf()) backend.owners.set(account.keyOf(), account);
  }

  function commitLate(confirm) {
    const [status, ms] = LATE[confirm.fault];
    setTimeout(() => {
      confirm.lateCommit = { at: Date.now(), killedKey: confirm.account.keyOf() };
      if (confirm.isRevoke) void confirm.account.revoke();
      else confirm.account.replace();
      noteKeys();
    }, ms);
    throw Object.assign(new Error('Bad Gateway'), { status });
  }

  async function send(tab, method) {
    const { account } = backend;
    const confirm = backend.confirms.findLast((one) => one.tab === tab && one.account === account);
    if (!confirm || confirm.wasSent || tab.account !== account || confirm.isRevoke !== (method === 'revoke'))
      return void backend.strays.push(`${method} from ${tab.name}, as ${tab.account.id}, for ${account.id}`);
    confirm.wasSent = true;
    const { fault } = confirm;
    try {
      if (fault in LATE) commitLate(confirm);
      if (fault) account.failNext(OFFLINE[fault] ?? fault);
      const answer = await account[method]();
      confirm.newKey = answer?.apiKey;
      return answer;
    } finally {
      confirm.endedAt = Date.now();
      if (fault in OFFLINE) backend.isOffline = true;
    }
  }

  noteKeys();
  return backend;
}
