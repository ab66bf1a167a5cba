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

export function createBackend({ hasKey, mask, lagMs, delayMs }) {
  const quirks = { lagMs, delayMs, hintOf: MASKS[mask] };
  const ada = createMockSingleKey({ id: 'ada', key: hasKey ? {} : null, ...quirks });
  const bob = createMockSingleKey({ id: 'bob', ...quirks });

  const backend = {
    lagMs,
    delayMs,
    accounts: [ada, bob],
    firstKeys: [ada.keyOf(), bob.keyOf()],
    /** Whose cookie it is. */
    account: ada,
    isOffline: false,
    openCalls: 0,
    /** One for each press of Confirm: `{ tab, account, oldKey, fault }`, and what came of it. */
    confirms: [],
    /** The requests that no confirmation asked for. The kit would catch a failed `expect` in a call. */
    strays: [],
    otherAccount: () => (backend.account === ada ? bob : ada),
    /** A card draws the backend's hint, or its own of a key that it has just made. */
    isHintOf: (hint, key) => !!key && [MASKS[mask](key), maskKey(key)].includes(hint),
    serviceFor: (tab) => ({
      id: tab.account.id,
      current: () => call(() => backend.account.current()),
      regenerate: () => call(() => regenerate(tab)),
    }),
  };

  async function call(work) {
    if (backend.isOffline) throw new TypeError('Failed to fetch');
    backend.openCalls++;
    return work().finally(() => backend.openCalls--);
  }

  function commitLate(confirm) {
    const [status, ms] = LATE[confirm.fault];
    setTimeout(() => {
      confirm.lateCommit = { at: Date.now(), killedKey: confirm.account.keyOf() };
      confirm.account.replace();
    }, ms);
    throw Object.assign(new Error('Bad Gateway'), { status });
  }

  async function regenerate(tab) {
    const { account } = backend;
    const confirm = backend.confirms.findLast((one) => one.tab === tab && one.account === account);
    if (!confirm || confirm.wasSent || tab.account !== account)
      return void backend.strays.push(`${tab.name}, as ${tab.account.id}, for ${account.id}`);
    confirm.wasSent = true;
    const { fault } = confirm;
    try {
      if (fault in LATE) commitLate(confirm);
      if (fault) account.failNext(OFFLINE[fault] ?? fault);
      const answer = await account.regenerate();
      confirm.newKey = answer.apiKey;
      return answer;
    } finally {
      confirm.endedAt = Date.now();
      if (fault in OFFLINE) backend.isOffline = true;
    }
  }

  return backend;
}
