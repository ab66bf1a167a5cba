// The page’s side of the wire, the handler and the vault, as 0.5.0 shipped them, bundled by esbuild. Never edit this.
/* eslint-disable no-empty -- the bundler wrote these */

// dist/core/async.js
var HOST_TIMEOUT_MS = 1e4;
var NO_ANSWER = "No answer in ten seconds.";
async function callSafely(work, onError) {
  try {
    return await work();
  } catch (error) {
    onError?.(error);
    return;
  }
}
function callWithTimeout(work, onError) {
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      resolve(void 0);
      onError?.(NO_ANSWER);
    }, HOST_TIMEOUT_MS);
    callSafely(work, onError).then((value) => {
      clearTimeout(timer);
      resolve(value);
    });
  });
}
var wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
var isPromise = (value) => !!value?.then;
async function poll(read, isDone, { timeoutMs, pauseMs, maxPauseMs = pauseMs, sleep = wait }) {
  const deadline = Date.now() + timeoutMs;
  for (let pause = pauseMs; ; pause = Math.min(2 * pause, maxPauseMs)) {
    const value = await read();
    if (isDone(value) || Date.now() >= deadline) return value;
    await sleep(Math.min(pause, deadline - Date.now()));
  }
}

// dist/core/http.js
var uniqueQuery = () => `_=${Math.random().toString(36).slice(2)}`;
var isWorkersCopy = ({ url }, query) => !!globalThis.navigator?.serviceWorker?.controller && !!url && !url.includes(query);
function noRedirectOrCache() {
  const init = {
    redirect: "manual",
    cache: "no-store"
  };
  try {
    new Request("http://localhost", init);
  } catch {
    if (typeof document !== "object") delete init.cache;
  }
  return init;
}
var parseDate = (value) => Date.parse(value?.replace(/ \d{4}$/, "$& GMT") ?? "");
function secondsToWait(headers) {
  const after = headers.get("Retry-After");
  if (/^\d+$/.test(after ?? "")) return Number(after);
  const now = parseDate(headers.get("Date")) || Date.now();
  const until = parseDate(after) || Number(headers.get("X-RateLimit-Reset")) * 1e3;
  return until >= now ? Math.ceil((until - now) / 1e3) : void 0;
}

// dist/core/service/errors.js
var REFUSALS = [
  "signed_out",
  "forbidden",
  "rate_limited",
  "refused",
  "cancelled",
  "busy",
  "changed_elsewhere"
];
var isRefusalCode = (code) => REFUSALS.includes(code);
var KeyServiceError = class extends Error {
  name = "KeyServiceError";
  constructor(code, details) {
    super(details?.message || code);
    this.code = code;
    this.retryAfter = details?.retryAfter;
    if (details?.field) this.field = details.field;
  }
};
function refusalIn(error) {
  const { name, code, retryAfter, message, field } = Object(error);
  if (name !== "KeyServiceError" || !isRefusalCode(code)) return void 0;
  return {
    code,
    retryAfter,
    message: message === code ? void 0 : message,
    ...field && code === "refused" && { field }
  };
}
var asFinal = (error) => Object.assign(error, { isFinal: true });
var isStillPending = (error) => !!Object(error).isPending;

// dist/core/service/wire.js
var HANDLER_HEADER = "Keyturn-Handler";
var STATUSES = {
  bad_request: 400,
  signed_out: 401,
  cross_site: 403,
  forbidden: 403,
  not_remembered: 404,
  bad_method: 405,
  busy: 409,
  changed_elsewhere: 409,
  stale: 409,
  has_key: 409,
  too_large: 413,
  wrong_key: 422,
  rate_limited: 429,
  failed: 502,
  key_lost: 502,
  unknown: 502,
  unavailable: 503
};

// dist/core/service/httpService.js
var RECOVER_AFTER_MS = [0, 500];
function refusalOf({ status }, error) {
  if (error === "busy" || error === "changed_elsewhere") return error;
  if (error === "wrong_key" || error === "has_key") return "refused";
  return {
    401: "signed_out",
    403: "forbidden",
    429: "rate_limited"
  }[status];
}
var isFromHandler = ({ status, headers }, error) => headers.has("Keyturn-Handler") || !!error && error !== "rate_limited" && STATUSES[error] === status;
function httpKeyService(url, { id = url, fetch: send } = {}) {
  async function call(command) {
    const query = command ? "" : `${url.includes("?") ? "&" : "?"}${uniqueQuery()}`;
    const { origin, href } = globalThis.location ?? {};
    const isOwnOrigin = !!origin && origin !== "null" && new URL(url, href).origin === origin;
    const response = await (send ?? fetch)(url + query, {
      ...noRedirectOrCache(),
      method: command ? "POST" : "GET",
      ...command && {
        headers: {
          "Content-Type": "application/json",
          ...isOwnOrigin && { ["Keyturn-Origin"]: origin }
        },
        body: JSON.stringify(command)
      }
    });
    if (isWorkersCopy(response, query)) throw new Error("A service worker answered from its cache.");
    const body = await response.json().catch(() => null);
    if (response.ok && body && (command?.action === "adopt" || body.keys || body.apiKey)) return body;
    const { status, headers } = response;
    const error = body?.error;
    const refusal = refusalOf(response, error);
    if (refusal) {
      const thrown = new KeyServiceError(refusal, { retryAfter: secondsToWait(headers) });
      throw isFromHandler(response, error) && !body?.isUnconfirmed ? asFinal(thrown) : thrown;
    }
    throw Object.assign(/* @__PURE__ */ new Error(`${url} answered ${status} (${error ?? "not the key handler"}).`), {
      status,
      error,
      isPending: body?.isPending
    });
  }
  const isHandlersError = (error) => !!error?.error;
  async function recover2(requestId) {
    try {
      return await call({
        action: "recover",
        requestId
      });
    } catch (error) {
      if (!isStillPending(error) && (isHandlersError(error) || refusalIn(error))) return void 0;
      throw error;
    }
  }
  return {
    id,
    list: async () => (await call()).keys,
    current: async () => (await call()).keys[0] ?? null,
    async regenerate(key, { requestId }) {
      try {
        return await call({
          action: "regenerate",
          requestId,
          keyId: key.id
        });
      } catch (error) {
        for (const pause of refusalIn(error) || isHandlersError(error) ? [] : RECOVER_AFTER_MS) {
          if (pause) await wait(pause);
          const issued = await recover2(requestId).catch(() => null);
          if (issued) return issued;
          if (issued === void 0) break;
        }
        throw error;
      }
    },
    recover: recover2,
    adopt: async (apiKey) => void await call({
      action: "adopt",
      apiKey
    })
  };
}

// dist/core/shared.js
var cached;
var registry = () => cached ??= globalThis[/* @__PURE__ */ Symbol.for("keyturn.1")] ??= {};
var shared = (name, create) => registry()[name] ??= create();

// dist/core/lock.js
var lockedHere = () => shared("locks", () => /* @__PURE__ */ new Map());
function takeLock(slot) {
  return new Promise((resolve) => {
    if (lockedHere().has(slot)) return resolve(void 0);
    let release;
    const released = new Promise((done) => release = done);
    lockedHere().set(slot, Object.assign(released, { unlock }));
    function unlock() {
      if (lockedHere().get(slot) === released) lockedHere().delete(slot);
      release?.();
      return request;
    }
    const request = callSafely(() => navigator.locks.request(`keyturn:${slot}`, { ifAvailable: true }, (lock) => {
      resolve(lock ? unlock : void 0);
      if (!lock) unlock();
      return released;
    }));
    request.then(() => resolve(unlock));
  });
}

// dist/server/rotation/openWork.js
var HEARTBEAT_MS = 1e3;
var openWork = () => shared("openWork", () => /* @__PURE__ */ new Set());
var unref = (timer) => (timer.unref?.(), timer);
function trackWork(done, slot) {
  const work = {
    slot,
    done,
    lastHeartbeat: Date.now()
  };
  const timer = unref(setInterval(() => work.lastHeartbeat = Date.now(), HEARTBEAT_MS));
  openWork().add(work);
  return done.finally(() => {
    clearInterval(timer);
    openWork().delete(work);
  });
}
var hasOpenWork = (slot) => [...openWork()].some((work) => work.slot === slot);
var workWithoutHeartbeat = (slot) => [...openWork()].filter((work) => work.slot === slot && Date.now() > work.lastHeartbeat + 3e3);
function freeIfCancelled(slot) {
  if (!lockedHere().has(slot) || !workWithoutHeartbeat(slot).length) return void 0;
  const lock = lockedHere().get(slot);
  return wait(1.5 * HEARTBEAT_MS).then(() => {
    const cancelled = workWithoutHeartbeat(slot);
    for (const work of cancelled) openWork().delete(work);
    if (cancelled.length && lockedHere().get(slot) === lock) lockedHere().delete(slot);
  });
}

// dist/core/key.js
function usableKey(value) {
  const key = typeof value === "string" ? value.trim() : "";
  if (/^(undefined|null|)$/.test(key)) return null;
  return /[\r\n]/.test(key) ? value : key;
}
var fitsHeader = (key) => /^[!-~]+$/.test(key);
function maskKey(key) {
  const prefix = /^([a-z]{2,6}_){1,2}(?=.{8})/.exec(key)?.[0] ?? "";
  const shown = Math.min(4, Math.floor((key.length - prefix.length) / 4));
  return `${prefix}••••••••${key.slice(key.length - shown).trim()}`;
}
var maskKnown = (text, { newKey, oldKey, extras = [] }) => [
  newKey,
  oldKey,
  ...extras
].reduce((rest, key) => key ? rest.split(key).join(maskKey(key)) : rest, text);
var toHex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
var randomHex = (bytes) => toHex(crypto.getRandomValues(new Uint8Array(bytes)));
function fingerprint(key) {
  let hash = 0;
  for (const character of key) hash = hash * 31 + character.charCodeAt(0) >>> 0;
  return hash.toString(36);
}

// dist/core/problem.js
var looksLikeKey = (word) => /^[a-z]{2,4}_|\w{28}/.test(word) || /\d/.test(word) && /[A-Z]|\w{12}|(-\w{4}){3}/.test(word);
function textOf(error) {
  const { message, code, cause } = Object(error);
  const text = String(message || code || error);
  return cause?.code ? `${text} (${cause.code})` : text;
}
var OwnProblem = class extends Error {
};
var maskLikelyKeys = (text) => text.replace(/[\w+/=-]{12,}/g, (word) => looksLikeKey(word) ? maskKey(word) : word);
var toLine = ({ during, message }) => `Keyturn: ${during} failed. ${message}`;
var logProblem = (problem) => console.error(toLine(problem));
var problemReporter = (during, { onProblem }, keys = {}) => (error) => void callSafely(() => {
  const { status } = Object(error);
  const problem = {
    during,
    message: error instanceof OwnProblem ? error.message : maskLikelyKeys(maskKnown(textOf(error), keys)),
    ...typeof status === "number" && { status }
  };
  if (onProblem) return onProblem(problem);
  if (process.env.NODE_ENV === "production") return;
  console.warn(toLine(problem));
});

// dist/core/signals.js
var bus = () => shared("bus", () => ({ listeners: /* @__PURE__ */ new Map() }));
function listen(topic, listener) {
  const own = (...args) => listener(...args);
  bus().listeners.set(own, topic);
  return () => bus().listeners.delete(own);
}
function emit(topic, signal = "changed", sender) {
  for (const [listener, wanted] of [...bus().listeners]) if (wanted === topic) callSafely(() => listener(signal, sender));
}
function broadcast(slot, signal, sender) {
  emit(slot, signal, sender);
  if (typeof document !== "object" || /^sessionStorage:/.test(slot)) return;
  callSafely(() => {
    const channel = bus().channel ?? new BroadcastChannel("keyturn");
    channel.postMessage([slot, signal]);
    if (channel !== bus().channel) channel.close();
  });
}

// dist/core/storage/replacedKeys.js
var ENTRY = "keyturn:replaced";
var thisPage = () => shared("pageId", Math.random);
function readAll() {
  try {
    const entry = typeof document === "object" && JSON.parse(localStorage.getItem(ENTRY) ?? "");
    return entry.v === 1 ? entry.keys.filter(Boolean) : [];
  } catch {
    return [];
  }
}
function tellOtherTabsReplaced(oldKey) {
  const added = {
    key: fingerprint(oldKey),
    page: thisPage(),
    at: Date.now()
  };
  try {
    localStorage.setItem(ENTRY, JSON.stringify({
      v: 1,
      keys: [...readAll(), added].slice(-10)
    }));
  } catch {
  }
}
var replacedInOtherTab = (deadKey) => readAll().find(({ key, page }) => key === fingerprint(deadKey) && page !== thisPage());

// dist/core/storage/slot.js
var EMPTY = {
  listeners: [],
  isKeyDead: {},
  replacedKeys: []
};
function nextRecord(record, change) {
  const { listeners, recentSave } = record;
  switch (change.type) {
    case "subscribed":
      return {
        ...record,
        listeners: [...listeners, change.listener]
      };
    case "unsubscribed": {
      const others = listeners.filter((other) => other !== change.listener);
      return {
        ...record,
        listeners: others,
        isKeyDead: others.length ? record.isKeyDead : {}
      };
    }
    case "saving":
      return {
        ...record,
        isSaving: change.isSaving
      };
    case "saved":
      return {
        ...record,
        recentSave: change.save
      };
    case "saveSettled":
      return recentSave === change.save ? {
        ...record,
        recentSave: void 0
      } : record;
    case "checked":
      return listeners.length ? {
        ...record,
        isKeyDead: {
          ...record.isKeyDead,
          [change.key]: change.isDead
        }
      } : record;
    case "replaced":
      return {
        ...record,
        replacedKeys: [...record.replacedKeys, change.key]
      };
    case "cleared":
      return {
        ...EMPTY,
        listeners
      };
    case "unmounted":
      return {
        ...EMPTY,
        listeners,
        isSaving: record.isSaving
      };
  }
}
var slots = () => shared("slots", () => /* @__PURE__ */ new Map());
var recordOf = (id) => slots().get(id)?.record ?? EMPTY;
function updateSlot(id, change) {
  const record = nextRecord(recordOf(id), change);
  const stopListening = slots().get(id)?.stopListening ?? listen(id, (type) => (type === "cleared" || type === "unmounted") && updateSlot(id, { type }));
  if (record.listeners.length || record.isSaving || record.recentSave || record.replacedKeys.length) slots().set(id, {
    record,
    stopListening
  });
  else {
    slots().delete(id);
    stopListening();
  }
  for (const listener of record.listeners) listener();
}
function effectiveKey(id, loaded) {
  const key = usableKey(loaded);
  const { recentSave } = recordOf(id);
  return key && recentSave?.earlierKeys.includes(key) ? recentSave.key : key;
}
var isOutdated = (id, deadKey) => recordOf(id).replacedKeys.includes(deadKey) || !!replacedInOtherTab(deadKey);

// dist/core/storage/readAndSave.js
var readKey = (options, tries = 1) => callWithTimeout(async () => {
  for (; ; ) try {
    return effectiveKey(options.storage.id, await options.storage.load());
  } catch (error) {
    if (!--tries) throw error;
  }
}, problemReporter("load", options));
var rereadKey = (options) => readKey(options, 3);
function announceSave({ afterSave, storage }, key) {
  afterSave?.(key);
  emit(storage.id);
}
async function saveOver(options, oldKey, newKey, { isRetry = false } = {}) {
  if (options.storage.saveIf) return compareAndSave(options, oldKey, newKey);
  const stored = await rereadKey(options);
  if (stored === void 0) return "unreadable";
  if (stored !== oldKey && stored !== newKey) return "holdsOtherKey";
  if (stored !== oldKey && !isRetry) return "saved";
  return await callWithTimeout(async () => {
    await options.storage.save(newKey);
    announceSave(options, newKey);
    return true;
  }, problemReporter("save", options, {
    oldKey,
    newKey
  })) ? "saved" : "failed";
}
async function compareAndSave(options, oldKey, newKey) {
  const isSaved = await callWithTimeout(() => options.storage.saveIf?.(oldKey, newKey), problemReporter("save", options, {
    oldKey,
    newKey
  }));
  if (isSaved === void 0) return "failed";
  const stored = isSaved ? newKey : await rereadKey(options);
  if (stored === void 0) return "unreadable";
  if (stored === oldKey && !isSaved) return "failed";
  if (stored !== newKey) return "holdsOtherKey";
  announceSave(options, newKey);
  return "saved";
}

// dist/core/state.js
var isUnsaved = ({ save }) => save === "failed" || save === "erased";
var hadNoAnswer = ({ code, isUnsent }) => code === "unknown" || code === "failed" && !isUnsent;
var isUnsettled = (state) => (state.name === "failed" || state.name === "dismissed") && !!state.rechecks && hadNoAnswer(state.outcome);
var isInDoubt = (state) => isUnsettled(state) && state.outcome.code === "unknown";

// dist/core/machine.js
var DONE = [{ name: "ended" }, "report"];
var CODE_FOUND = {
  unchanged: "failed",
  changed: "key_lost",
  conflicting: "unknown",
  unknown: "unknown"
};
var REPLACED = {
  name: "failed",
  outcome: { code: "changed_elsewhere" },
  oldKeyStatus: "stopped"
};
var OUTDATED_OUTCOME = {
  code: "changed_elsewhere",
  isOutdated: true
};
var DEAD = [
  "unauthorized",
  "key_lost",
  "changed_elsewhere"
];
function outcomeFound({ refusal }, found) {
  if (refusal && found === "unchanged") return refusal;
  if (refusal && found === "unknown") return {
    ...refusal,
    isUnconfirmed: true
  };
  return { code: CODE_FOUND[found] };
}
function fail({ rechecks, refusal }, outcome, stored) {
  const isDead = DEAD.includes(outcome.code);
  if (isDead && stored === "other") outcome = { code: "changed_elsewhere" };
  if (isDead && stored === "outdated") outcome = OUTDATED_OUTCOME;
  const next = {
    name: "failed",
    outcome,
    rechecks,
    refusal,
    oldKeyStatus: isDead ? "stopped" : void 0
  };
  if (outcome.code !== "failed" || !hadNoAnswer(outcome)) return [next, "report"];
  next.oldKeyStatus = "active";
  return rechecks ? [
    next,
    "report",
    "checkSoon"
  ] : [next, "report"];
}
function revise(state, { found, stored }) {
  if (!state.rechecks && !state.isChecking) return void 0;
  if (found === "done") return DONE;
  if (state.refusal && found === "unknown") return [{
    ...state,
    isChecking: false
  }];
  if (state.outcome.code === "rate_limited" && !state.refusal) {
    if (found === "changed") return fail(state, { code: "unauthorized" }, stored);
    return found === "unchanged" ? [{
      ...state,
      oldKeyStatus: "active"
    }] : void 0;
  }
  const outcome = outcomeFound(state, found);
  return outcome.code === state.outcome.code ? [{
    ...state,
    outcome,
    isChecking: false
  }] : fail(state, outcome, stored);
}
var refused = (state, { outcome, stored }) => outcome.code === "cancelled" ? [{
  name: "dismissed",
  outcome
}, "report"] : fail(state, outcome, stored);
var keyArrived = (_state, { newKey, extras, isReadable, save, oldKeyStatus }) => [{
  name: "shown",
  newKey,
  extras,
  isReadable,
  save,
  oldKeyStatus
}, "afterKeyArrived"];
var slowed = (state) => [{
  ...state,
  isSlow: true
}];
var stopChecking = (state) => [{
  ...state,
  rechecks: false,
  isChecking: false
}];
var checkAgain = (state) => !state.isChecking && [{
  ...state,
  isChecking: true
}, "check"];
var afterOutcome = {
  keyArrived,
  checkAsked: (state) => state.outcome.code === "unknown" && checkAgain(state),
  recheckDue: (state) => isUnsettled(state) && checkAgain(state),
  minutePassed: (state) => !isInDoubt(state) && !state.isChecking && stopChecking(state),
  superseded: stopChecking
};
var chart = {
  preparing: {
    ready: (state) => [{
      ...state,
      name: "sending"
    }, "send"],
    refused,
    slowed
  },
  sending: {
    keyArrived,
    done: () => DONE,
    unclear: (state) => [{
      ...state,
      name: "findingOut"
    }, "check"],
    refusedUnconfirmed: (state, { refusal }) => [{
      ...state,
      name: "findingOut",
      refusal
    }, "check"],
    rateLimited(state, { outcome }) {
      const move = fail(state, outcome);
      return state.rechecks ? [...move, "check"] : move;
    },
    refused,
    slowed
  },
  findingOut: {
    keyArrived,
    checked(state, { found, stored }) {
      if (found === "done") return DONE;
      const move = fail(state, outcomeFound(state, found), stored);
      return state.refusal && (found === "unchanged" || found === "unknown") ? [...move, "checkSoon"] : move;
    },
    slowed
  },
  shown: {
    saved: (state, { isSaved }) => (isSaved || state.save === "saving") && [{
      ...state,
      save: isSaved ? "saved" : "failed"
    }],
    saveAsked: (state) => isUnsaved(state) && [{
      ...state,
      save: "saving"
    }, "saveAgain"],
    found: (state, { findings }) => [{
      ...state,
      ...findings
    }],
    acknowledged: (state, { by }) => [{
      ...state,
      acknowledgedBy: by
    }],
    revokeOldAsked: (state) => (state.oldKeyStatus === "active" || state.oldKeyStatus === "unknown") && [{
      ...state,
      oldKeyStatus: "checking"
    }, "revokeOld"],
    slotRead(state, { stored }) {
      if (stored === "new") return state.save === "erased" && [{
        ...state,
        save: "saved"
      }];
      if (stored === "unknown" || state.save !== "saved" && state.save !== "erased") return void 0;
      if (stored === "other") return [REPLACED];
      return state.save === "saved" && [{
        ...state,
        save: "erased"
      }];
    },
    checked: (_state, { found, stored }) => found === "changed" && [stored === "other" ? REPLACED : {
      ...REPLACED,
      outcome: { code: "unauthorized" }
    }],
    closed: () => [{ name: "ended" }]
  },
  failed: {
    ...afterOutcome,
    checked: revise,
    slotRead(state, { stored }) {
      if (state.oldKeyStatus !== "stopped") return void 0;
      if (stored === "other") return [REPLACED];
      return stored === "outdated" && state.outcome !== OUTDATED_OUTCOME && [{
        ...REPLACED,
        outcome: OUTDATED_OUTCOME
      }];
    },
    closed: (state) => [{
      ...state,
      name: "dismissed"
    }]
  },
  dismissed: {
    ...afterOutcome,
    checked(state, event) {
      const { found, stored } = event;
      if (found === "changed" && (stored === "other" || stored === "none")) return stopChecking(state);
      if (found === "changed" || found === "done") return revise(state, event);
      if (found !== "unchanged" || !isInDoubt(state)) return [{
        ...state,
        isChecking: false
      }];
      const [next, ...effects] = fail(state, outcomeFound(state, found));
      return [{
        ...next,
        name: "dismissed"
      }, ...effects];
    },
    slotRead: (state, { stored }) => stored === "other" && stopChecking(state)
  },
  ended: {},
  dropped: {
    ready: () => [{
      name: "dropped",
      outcome: { code: "no_key" }
    }, "report"],
    keyArrived: (state) => [state, "afterKeyArrived"],
    refused: reportDropped,
    rateLimited: reportDropped,
    refusedUnconfirmed: reportDropped,
    unclear: reportDropped,
    done: (state) => [state, "report"]
  }
};
function reportDropped(_state, event) {
  return [{
    name: "dropped",
    outcome: "outcome" in event ? event.outcome : { code: "unknown" }
  }, "report"];
}
function transition(state, event) {
  if (event.type === "signedOut") return state.name === "findingOut" ? reportDropped(state, { type: "unclear" }) : [{ name: "dropped" }];
  return (0, chart[state.name][event.type])?.(state, event) || [state];
}

// dist/core/attempt.js
var RECHECK_MS = 5e3;
var refused2 = (outcome, stored) => ({
  type: "refused",
  outcome,
  stored
});
function createAttempt(slot, driver, { rechecks, isBlocked, onChange, onReported }) {
  const lock = takeLock(slot);
  let wasSent = false;
  let isChecking = false;
  const locks = lockedHere();
  async function report(outcome) {
    await (await lock)?.();
    if (wasSent) broadcast(slot, "sent", driver);
    wasSent = false;
    await callSafely(() => driver.report(outcome));
    onReported?.(outcome);
  }
  async function check(delay) {
    const stop = listen(slot, (signal) => signal === "sending" && attempt.dispatch({ type: "superseded" }));
    if (delay) await wait(delay);
    if (!(!delay || "rechecks" in attempt.state && attempt.state.rechecks) || isChecking) return void stop();
    isChecking = true;
    const event = await driver.check();
    isChecking = false;
    stop();
    return event;
  }
  const effects = {
    send() {
      wasSent = true;
      broadcast(slot, "sending");
      return driver.send();
    },
    check: () => check(),
    checkSoon: () => check(RECHECK_MS),
    async afterKeyArrived() {
      const event = await driver.afterKeyArrived?.();
      if (event) attempt.dispatch(event);
      await report();
    },
    saveAgain: async () => driver.saveAgain?.(),
    revokeOld: async () => driver.revokeOld?.(),
    report: (state) => report("outcome" in state ? state.outcome : void 0)
  };
  const attempt = {
    state: {
      name: "preparing",
      rechecks
    },
    running: 0,
    start: () => void attempt.run(async () => await lock && !await isBlocked?.() ? driver.prepare() : refused2({ code: "busy" })),
    dispatch(event) {
      if (lockedHere() !== locks) return;
      const before = attempt.state;
      const [next, ...names] = transition(before, event);
      attempt.state = next;
      for (const name of names) attempt.run(() => effects[name](next));
      if (next !== before) onChange();
    },
    async run(work) {
      attempt.running++;
      try {
        const event = await work();
        if (event) attempt.dispatch(event);
      } finally {
        attempt.running--;
        onChange();
      }
    }
  };
  return attempt;
}

// dist/core/audit.js
function hostFields(audit2, keys) {
  const scrub = (_name, value) => typeof value === "string" ? maskKnown(value, keys) : value;
  const fields = {};
  for (const name in audit2) try {
    fields[name] = JSON.parse(JSON.stringify(audit2[name]), scrub);
  } catch {
  }
  return fields;
}
function audit(options, keys, fields) {
  callSafely(() => options.onEvent?.({
    ...typeof document === "object" && { user_agent: navigator.userAgent },
    ...hostFields(options.audit, keys),
    timestamp: (/* @__PURE__ */ new Date()).toISOString(),
    reason: options.reason ?? "manual",
    ...fields
  }), problemReporter("onEvent", options, keys));
}

// dist/core/errors.js
var outcomeMessages = {
  no_key: "No stored API key was found, so nothing was sent. Add your current key, then try again.",
  offline: "You seem to be offline, so nothing was sent and your key was not touched. Reconnect, then try again.",
  busy: "Your key is already being regenerated somewhere else, so nothing was sent from here. Finish there, then try again if you need to.",
  rate_limited: "There have been too many attempts, so the service refused this one. Wait, then try again.",
  forbidden: "The service refused this request for your key. Ask the owner of your account for permission.",
  changed_elsewhere: "Your old key was already regenerated somewhere else. The newer key is stored here: use it from now on.",
  unauthorized: "The service no longer accepts your key. It was revoked or regenerated, perhaps by this request. Get a new key from your account, then add it here.",
  failed: "Something went wrong, and no new key arrived. Your current key still worked when we checked, so you can try again.",
  key_lost: "Your key was regenerated, but the new one never arrived. The old key no longer works. Get a new key from your account, then add it here.",
  unknown: "We got no clear answer and cannot tell whether your key was regenerated. Check it before you rely on it."
};
var UNREADABLE = "Your key could not be read from storage, so nothing was sent.";
var KeyRotationError = class extends Error {
  name = "KeyRotationError";
  constructor(code, details) {
    super(details?.message ?? outcomeMessages[code]);
    this.code = code;
    this.retryAfter = details?.retryAfter;
  }
};
var isRotationError = (error) => error?.name === "KeyRotationError" && Object.hasOwn(outcomeMessages, error.code);

// dist/core/storedKeyDriver.js
function keyWorks(options, key) {
  return callWithTimeout(async () => {
    if (!options.client.verify) return void 0;
    const answer = await options.client.verify(key);
    if (typeof answer !== "boolean") throw new Error("The answer was not true or false.");
    return answer;
  }, problemReporter("verify", options, { oldKey: key }));
}
var StoredKeyDriver = class {
  keys = {};
  /** What came of the last try to save the new key. */
  saveResult;
  async prepare() {
    const oldKey = this.keys.oldKey = await readKey(this.options);
    if (!oldKey) return refused2({
      code: "no_key",
      message: oldKey === null ? void 0 : UNREADABLE
    });
    if (globalThis.navigator?.onLine === false && this.options.client.verify) {
      if (await keyWorks(this.options, oldKey) === void 0) return refused2({ code: "offline" });
      const stored = await this.#readStored();
      if (stored === "other") return refused2({ code: "changed_elsewhere" });
      if (stored === "none" || stored === "unknown") return refused2({ code: "no_key" });
    }
    return { type: "ready" };
  }
  async send() {
    const { keys } = this;
    try {
      const newKey = usableKey(await this.options.client.regenerate(keys.oldKey));
      if (!newKey || newKey === keys.oldKey) throw new Error("The answer held no new key.");
      keys.newKey = newKey;
      return {
        type: "keyArrived",
        newKey,
        save: "saving",
        oldKeyStatus: "stopped"
      };
    } catch (error) {
      if (!isRotationError(error) || [
        "failed",
        "key_lost",
        "unknown"
      ].includes(error.code)) {
        problemReporter("regenerate", this.options, keys)(error);
        return { type: "unclear" };
      }
      const outcome = {
        code: error.code,
        retryAfter: error.retryAfter
      };
      if (error.code === "rate_limited") return {
        type: "rateLimited",
        outcome
      };
      return refused2(outcome, error.code === "unauthorized" ? await this.#readStored() : void 0);
    }
  }
  async check(key = this.keys.oldKey) {
    const works = await keyWorks(this.options, key);
    if (works === false) return {
      type: "checked",
      found: "changed",
      stored: await this.#readStored()
    };
    return {
      type: "checked",
      found: works ? "unchanged" : "unknown"
    };
  }
  async afterKeyArrived() {
    const event = await this.save();
    if (this.saveResult !== "holdsOtherKey" && typeof document === "object") {
      const { id } = this.options.storage;
      updateSlot(id, {
        type: "replaced",
        key: this.keys.oldKey
      });
      if (this.saveResult !== "saved" || !id.startsWith("localStorage:")) tellOtherTabsReplaced(this.keys.oldKey);
    }
    return event;
  }
  saveAgain() {
    return this.save();
  }
  report(outcome) {
    if (outcome) return this.audit("api_key_regeneration_failed", outcome);
    const { reason } = this.options;
    const isAutomatic = reason === "suspicious_activity" || reason === "scheduled";
    this.audit(isAutomatic ? "api_key_auto_regenerated" : "api_key_regenerated");
    if (this.saveResult !== "saved") this.audit("api_key_save_failed");
  }
  async save() {
    const how = { isRetry: !!this.saveResult };
    this.saveResult = await saveOver(this.options, this.keys.oldKey, this.keys.newKey, how);
    return {
      type: "saved",
      isSaved: this.saveResult === "saved"
    };
  }
  /** Which of this attempt's keys storage holds, if it holds `key`. */
  compare(key) {
    const { oldKey, newKey } = this.keys;
    if (!key) return key === null ? "none" : "unknown";
    if (key !== oldKey) return key === newKey ? "new" : "other";
    return !newKey && isOutdated(this.options.storage.id, key) ? "outdated" : "old";
  }
  audit(event, outcome) {
    const key = this.keys.newKey ?? this.keys.oldKey;
    audit(this.options, this.keys, {
      event,
      key_hint: key ? maskKey(key) : null,
      ...outcome && { code: outcome.code }
    });
  }
  async #readStored() {
    return this.compare(await rereadKey(this.options));
  }
};

// dist/server/rotation/note.js
var LEASE_MS = 2e4;
var KEEP_TRYING_MS = 12e4;
var REMEMBER_MS = 12e4;
function parseNote(text) {
  if (!text) return {
    v: 1,
    turn: "",
    endings: []
  };
  const note = JSON.parse(text);
  if (note?.v !== 1 || !Array.isArray(note.endings)) throw new Error("The note is not in format 1.");
  return note;
}
function claimState({ claim }, now = Date.now()) {
  if (!claim) return "free";
  if (now < claim.until) return "held";
  return now < claim.until + 12e4 ? "inDoubt" : "abandoned";
}
var recentEndings = (endings) => endings.filter(({ at }) => Date.now() < at + REMEMBER_MS).slice(-3);
var withoutClaim = ({ v, turn, endings }, ending) => ({
  v,
  turn,
  endings: recentEndings(ending ? [...endings, ending] : endings)
});
var isBeingReplaced = (endings, storedKey) => recentEndings(endings).some(({ oldKey, newKey }) => newKey && oldKey === fingerprint(storedKey));

// dist/server/rotation/retries.js
var [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [250, 2e3];
var RETRY_NOW_MS = 1e3;
async function retry(step) {
  await wait(FIRST_PAUSE_MS);
  await poll(step, Boolean, {
    timeoutMs: KEEP_TRYING_MS - FIRST_PAUSE_MS,
    pauseMs: 2 * FIRST_PAUSE_MS,
    maxPauseMs: LONGEST_PAUSE_MS
  });
}
var withoutOnProblem = (options) => ({
  ...options,
  onProblem() {
  }
});
var unfinished = () => shared("unfinishedWrites", () => /* @__PURE__ */ new Map());
function markUnfinished(slot, step) {
  const steps = unfinished().get(slot) ?? /* @__PURE__ */ new Set();
  const run = async () => await step() && (forget(), true);
  function forget() {
    steps.delete(run);
    if (!steps.size && unfinished().get(slot) === steps) unfinished().delete(slot);
  }
  unfinished().set(slot, steps.add(run));
  return forget;
}
async function retryNow(slot) {
  const steps = [...unfinished().get(slot) ?? []];
  async function runAll() {
    for (const step of steps) await step();
  }
  if (steps.length) await Promise.race([runAll(), wait(RETRY_NOW_MS)]);
}
async function keepSaving(options, { oldKey, newKey, result, isSaving }) {
  const { id } = options.storage;
  const isOver = () => result === "saved" || result === "holdsOtherKey";
  let hasFailed = result === "failed";
  async function trySaving() {
    if (!isOver() && !isSaving()) result = await saveOver(withoutOnProblem(options), oldKey, newKey, { isRetry: hasFailed });
    hasFailed ||= result === "failed";
    return isOver();
  }
  const forget = markUnfinished(id, trySaving);
  if (!isOver()) await retry(trySaving);
  forget();
  if (result === "saved" || await keyWorks(withoutOnProblem(options), newKey) === false) return;
  const onError = problemReporter("onUnsaved", options, {
    oldKey,
    newKey
  });
  if (options.onUnsaved) await callWithTimeout(() => options.onUnsaved?.(newKey), onError);
  else onError("A new key could not be saved, and there is no onUnsaved to give it to.");
}

// dist/server/rotation/claim.js
var RENEW_MS = 5e3;
var supportsNotes = (storage) => !!(storage.loadNote && storage.saveNoteIf);
var loadNote = (options) => callWithTimeout(async () => {
  const text = await options.storage.loadNote?.() ?? null;
  return {
    text,
    note: parseNote(text)
  };
}, problemReporter("loadNote", options));
var writeNote = (options, { text }, note) => callWithTimeout(() => options.storage.saveNoteIf?.(text, JSON.stringify(note)), problemReporter("saveNoteIf", options));
async function loadNoteAndSettle(options) {
  await retryNow(options.storage.id);
  const read = await loadNote(options);
  if (!read?.note.claim || claimState(read.note) !== "abandoned") return read;
  return settleAbandoned(options, read, read.note.claim);
}
async function settleAbandoned(options, read, { oldKey, requestId, reason }) {
  const key = await readKey(options);
  if (key === void 0) return void 0;
  const works = key && fingerprint(key) === oldKey ? await keyWorks(options, key) : void 0;
  const code = works === void 0 ? "unknown" : works ? "failed" : "key_lost";
  const ending = oldKey ? {
    at: Date.now(),
    oldKey,
    requestId,
    code
  } : void 0;
  const turn = randomHex(8);
  const isWritten = await writeNote(options, read, {
    ...withoutClaim(read.note, ending),
    turn
  });
  const settled = await loadNote(options);
  if (ending && (isWritten || settled?.note.turn === turn)) {
    const fields = {
      event: "api_key_regeneration_failed",
      key_hint: key && maskKey(key),
      code
    };
    audit({
      ...options,
      reason,
      audit: {
        ...options.audit,
        written_later: true
      }
    }, { oldKey: key }, fields);
  }
  return settled;
}
var Lease = class {
  #options;
  #turn = randomHex(8);
  /** The note as this process last wrote it. Undefined when it has to be read again. */
  #last;
  #textBeforeClaim;
  #isOver = false;
  #timer;
  #openWrites = 0;
  #writes = Promise.resolve();
  constructor(options) {
    this.#options = options;
  }
  /** Claims the slot if its note is still `read`. Undefined if the store failed. */
  async take(read, claim) {
    const renewed = (note) => ({
      ...note,
      turn: this.#turn,
      claim: {
        ...claim,
        until: Date.now() + LEASE_MS
      }
    });
    const renew = ({ note }) => this.#isHeldIn(note) ? renewed(note) : void 0;
    this.#textBeforeClaim = read.text;
    const isTaken = await this.#write(read, renewed(withoutClaim(read.note)));
    if (isTaken) this.#timer = setInterval(() => this.#openWrites || this.#update(renew), RENEW_MS);
    this.#isOver = isTaken === false;
    return isTaken;
  }
  /**
  * Frees the slot, and says how the request ended. `retries` goes on for two minutes if the store fails, and
  * after that the slot's next request in this process tries again.
  */
  end(ending) {
    clearInterval(this.#timer);
    const tryEnding = async () => this.#isOver ||= await this.#update((read) => this.#ended(read, ending));
    const firstTry = tryEnding();
    return {
      firstTry,
      retries: firstTry.then(async (isOver) => {
        if (isOver) return;
        const forget = markUnfinished(this.#options.storage.id, tryEnding);
        await retry(tryEnding);
        if (this.#isOver) forget();
      })
    };
  }
  #isHeldIn({ turn, claim }) {
    return turn === this.#turn && !!claim;
  }
  /** The note that `end` writes, if any. */
  #ended({ text, note }, ending) {
    if (this.#isHeldIn(note) || text === this.#textBeforeClaim) return {
      ...withoutClaim(note, ending),
      turn: this.#turn
    };
    if (!ending?.requestId || note.turn === this.#turn) return void 0;
    const others = note.endings.filter(({ requestId }) => requestId !== ending.requestId);
    return {
      ...note,
      endings: recentEndings([...others, ending])
    };
  }
  /** One write after another, so that a renewal cannot overtake the end. False if it has to be tried again. */
  #update(change) {
    const update = async () => {
      const read = this.#last ?? await loadNote(this.#options);
      const next = read && change(read);
      return read && next ? !!await this.#write(read, next) : !!read;
    };
    this.#openWrites++;
    const done = this.#writes.then(update).finally(() => this.#openWrites--);
    this.#writes = done;
    return done;
  }
  async #write(read, note) {
    const isWritten = await writeNote(this.#options, read, note);
    this.#last = isWritten ? {
      text: JSON.stringify(note),
      note
    } : void 0;
    return isWritten;
  }
};

// dist/server/adopt.js
async function saveUnlessStoredKeyWorks(slot, key) {
  const stored = await readKey(slot);
  if (stored === void 0) return { error: "unavailable" };
  if (stored && stored !== key) {
    const works2 = await keyWorks(slot, stored);
    if (works2 !== false) return { error: works2 ? "has_key" : "unavailable" };
  }
  const works = !slot.client.verify || await keyWorks(slot, key);
  if (!works) return { error: works === false ? "wrong_key" : "unavailable" };
  return stored === key || await saveOver(slot, stored, key) === "saved" ? {} : { error: "unavailable" };
}
async function claimAndSave(slot, key, { keepAlive }) {
  if (!supportsNotes(slot.storage)) return saveUnlessStoredKeyWorks(slot, key);
  const read = await loadNoteAndSettle(slot);
  if (!read) return { error: "unavailable" };
  if (claimState(read.note) !== "free") return await readKey(slot) === key ? {} : { error: "busy" };
  const lease = new Lease(slot);
  const isTaken = await lease.take(read, {});
  const reply = isTaken ? await saveUnlessStoredKeyWorks(slot, key) : { error: isTaken === false ? "busy" : "unavailable" };
  const { firstTry, retries } = lease.end();
  keepAlive(trackWork(retries));
  await firstTry;
  return reply;
}
async function adopt(slot, text, context) {
  const key = usableKey(text);
  if (!key || !fitsHeader(key)) return { error: "wrong_key" };
  const { id } = slot.storage;
  await freeIfCancelled(id);
  const unlock = await takeLock(id);
  return unlock ? trackWork(claimAndSave(slot, key, context).finally(unlock), id) : { error: "busy" };
}

// dist/server/command.js
function toResponse(reply) {
  const headers = {
    "Content-Type": "application/json",
    "Cache-Control": "no-store",
    [HANDLER_HEADER]: "1"
  };
  if (reply.error === "bad_method") headers.Allow = "GET, POST";
  if (reply.retryAfter !== void 0) headers["Retry-After"] = String(reply.retryAfter);
  return new Response(JSON.stringify(reply), {
    status: reply.error ? STATUSES[reply.error] : 200,
    headers
  });
}

// dist/server/guards.js
var MAX_BODY_BYTES = 8192;
var BODY_ALREADY_READ = "The request’s body was already read. Mount the handler before any body parser or middleware that reads it.";
function toOrigins(origins, onError) {
  return [origins ?? []].flat().flatMap((text) => {
    try {
      const { protocol, host } = new URL(text);
      if (host) return `${protocol}//${host}`;
    } catch {
    }
    onError(`origins has "${text}", which is no origin. Write it as https://app.example.com.`);
    return [];
  });
}
function refusalThrown(thrown) {
  const { digest, status, statusCode } = Object(thrown);
  const isNext = typeof digest === "string" && digest.startsWith("NEXT_");
  if (isNext && digest.startsWith("NEXT_REDIRECT")) return "signed_out";
  const code = Number(isNext ? digest.split(";")[1] : status ?? statusCode);
  if (code >= 300 && code < 400) return "signed_out";
  if (thrown instanceof Error && !isNext) return void 0;
  return {
    401: "signed_out",
    403: "forbidden",
    429: "rate_limited"
  }[code];
}
function isCrossSite({ headers, url }, trusted) {
  const origin = headers.get("Origin");
  if (origin && trusted.includes(origin)) return false;
  const site = headers.get("Sec-Fetch-Site");
  if (site) return site !== "same-origin";
  if (!origin) return false;
  const hosts = [
    new URL(url).host,
    headers.get("Host"),
    headers.get("X-Forwarded-Host")?.split(",")[0]
  ];
  return origin !== headers.get("Keyturn-Origin") && !hosts.includes(origin.replace(/^https?:\/\//, ""));
}
async function readText({ headers, body }) {
  if (Number(headers.get("Content-Length")) > MAX_BODY_BYTES) return null;
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let text = "";
  for (let size = 0; ; ) {
    const { done, value } = await reader.read();
    if (done) return text;
    size += value.length;
    if (size > MAX_BODY_BYTES) return null;
    text += decoder.decode(value, { stream: true });
  }
}
function isCommand(value) {
  const { action, requestId, keyId, apiKey } = Object(value);
  if (action === "adopt") return typeof apiKey === "string";
  return typeof requestId === "string" && /^[!-~]{1,128}$/.test(requestId) && (action === "recover" || action === "regenerate" && typeof keyId === "string");
}
async function readCommand(request, onError) {
  if (request.bodyUsed || request.body?.locked) {
    onError(BODY_ALREADY_READ);
    return "bad_request";
  }
  return await callWithTimeout(async () => {
    const text = await readText(request.clone());
    if (text === null) return "too_large";
    const value = /^application\/json\s*(;|$)/i.test(request.headers.get("Content-Type") ?? "") && JSON.parse(text);
    return isCommand(value) ? value : void 0;
  }) ?? "bad_request";
}

// dist/server/memory.js
var MAX_SLOTS = 5e3;
var memory = () => shared("endings", () => /* @__PURE__ */ new Map());
var openRequests = () => shared("openRequests.2", () => /* @__PURE__ */ new Map());
var rememberedFor = (slot) => recentEndings(memory().get(slot) ?? []);
function forgetOld() {
  for (const slot of memory().keys()) {
    if (rememberedFor(slot).length && memory().size <= MAX_SLOTS) return;
    memory().delete(slot);
  }
}
function remember(slot, ending) {
  const endings = recentEndings([...rememberedFor(slot), ending]);
  memory().delete(slot);
  memory().set(slot, endings);
  forgetOld();
  if (ending.unsavedKey) unref(setTimeout(() => delete ending.unsavedKey, REMEMBER_MS));
}

// dist/server/waiting.js
var PAUSES = {
  pauseMs: 25,
  maxPauseMs: 500
};
var pollWhileConnected = (read, isDone, timeoutMs, signal) => poll(read, (value) => isDone(value) || signal.aborted, {
  timeoutMs,
  ...PAUSES
});
async function waitForWorkHere(slot, done) {
  let timer;
  const tick = () => new Promise((resolve) => timer = setTimeout(resolve, HEARTBEAT_MS, false));
  const isDone = done.then(() => true, () => new Promise(() => {
  }));
  while (!await Promise.race([isDone, tick()])) {
    await freeIfCancelled(slot);
    if (!hasOpenWork(slot)) break;
  }
  clearTimeout(timer);
}
async function waitForNote(slot, { isAwaited, ms, signal }) {
  if (!supportsNotes(slot.storage)) return null;
  let isHeld = false;
  let heldUntil = 0;
  async function read() {
    const note = (await loadNoteAndSettle(isHeld ? withoutOnProblem(slot) : slot))?.note;
    if (note) heldUntil = claimState(note) === "held" && isAwaited(note) ? note.claim?.until ?? 0 : 0;
    isHeld = Date.now() < heldUntil;
    return note;
  }
  return pollWhileConnected(read, () => !isHeld, ms, signal);
}

// dist/server/recover.js
var SAVE_WAIT_MS = 3e3;
var ERRORS = {
  busy: "busy",
  forbidden: "forbidden",
  rate_limited: "rate_limited",
  changed_elsewhere: "stale",
  no_key: "unavailable",
  offline: "unavailable",
  failed: "failed",
  unauthorized: "key_lost",
  key_lost: "key_lost",
  unknown: "unknown"
};
var NOT_REMEMBERED = { error: "not_remembered" };
var PENDING = {
  error: "unknown",
  isPending: true
};
var toFailure = ({ code = "unknown", retryAfter, isUnconfirmed }) => ({
  error: ERRORS[code],
  retryAfter,
  isUnconfirmed
});
async function replyFor(slot, ending, signal) {
  const { oldKey, newKey: id, unsavedKey } = ending;
  if (!id) return toFailure(ending);
  const isNotSavedYet = (key) => key === void 0 || !!key && fingerprint(key) === oldKey;
  const stored = await pollWhileConnected(() => readKey(slot), (key) => !isNotSavedYet(key), unsavedKey ? 0 : SAVE_WAIT_MS, signal);
  if (stored && fingerprint(stored) === id) return {
    apiKey: stored,
    id,
    saved: true
  };
  if (unsavedKey && (!stored || isNotSavedYet(stored))) return {
    apiKey: unsavedKey,
    id,
    saved: false
  };
  return isNotSavedYet(stored) ? PENDING : NOT_REMEMBERED;
}
async function recover(slot, requestId, signal) {
  const { id } = slot.storage;
  const isOwn = (other) => other?.requestId === requestId;
  const open = openRequests().get(id);
  if (open && isOwn(open)) await waitForWorkHere(id, open.done);
  const remembered = rememberedFor(id).find(isOwn);
  if (remembered) return replyFor(slot, remembered, signal);
  const note = await waitForNote(slot, {
    isAwaited: ({ claim }) => isOwn(claim),
    ms: Infinity,
    signal
  });
  if (note === null) return void 0;
  if (!note || isOwn(note.claim)) return PENDING;
  const ending = recentEndings(note.endings).find(isOwn);
  return ending && replyFor(slot, ending, signal);
}

// dist/server/list.js
var LIST_WAIT_MS = 15e3;
var STILL_OLD_KEY = "Storage still gives a key that has been replaced. Its save is failing, or a query cache is in the way.";
var UNAVAILABLE = { error: "unavailable" };
async function readSettled(slot, signal) {
  const { id } = slot.storage;
  const lock = lockedHere().get(id);
  if (lock) await waitForWorkHere(id, lock);
  if (!supportsNotes(slot.storage)) await retryNow(id);
  const note = await waitForNote(slot, {
    isAwaited: () => true,
    ms: LIST_WAIT_MS,
    signal
  });
  if (note === void 0 || note?.claim) return void 0;
  const isSettled = (key2) => !key2 || !note || ![note.endings, rememberedFor(id)].some((endings) => isBeingReplaced(endings, key2));
  const key = await pollWhileConnected(() => readKey(slot), isSettled, SAVE_WAIT_MS, signal);
  if (!isSettled(key) && !signal.aborted) problemReporter("load", slot)(STILL_OLD_KEY);
  if (key === void 0 || !isSettled(key)) return void 0;
  return {
    key,
    endings: note ? recentEndings(note.endings) : rememberedFor(id)
  };
}
async function list(slot, signal, deadKey) {
  const { client, storage } = slot;
  const settled = await readSettled(slot, signal);
  if (!settled) return UNAVAILABLE;
  const { key, endings } = settled;
  if (!key || key === deadKey) return { keys: [] };
  const readDate = async () => await storage.firstSeen?.() ? null : storage.savedAt?.();
  const endedUnknown = endings.at(-1)?.code === "unknown";
  const [works, createdAt] = await Promise.all([client.verify ? keyWorks(slot, key) : !endedUnknown || void 0, callWithTimeout(readDate, problemReporter("savedAt", slot, { oldKey: key }))]);
  if (works === void 0) return UNAVAILABLE;
  if (works) return { keys: [{
    id: fingerprint(key),
    hint: maskKey(key),
    createdAt
  }] };
  return deadKey ? { keys: [] } : list(slot, signal, key);
}

// dist/server/rotation/claimingDriver.js
var ClaimingDriver = class extends StoredKeyDriver {
  /** Set once a request has been sent and has ended. */
  ending;
  /** What goes on after the caller has its answer. */
  background = [];
  options;
  #openSaves = 0;
  #lease;
  #wasSent = false;
  constructor(options) {
    super();
    const { storage } = options;
    const counted = {
      id: storage.id,
      load: () => storage.load(),
      saveIf: storage.saveIf?.bind(storage),
      loadNote: storage.loadNote?.bind(storage),
      saveNoteIf: storage.saveNoteIf?.bind(storage),
      save: async (key) => {
        this.#openSaves++;
        try {
          await storage.save(key);
        } finally {
          this.#openSaves--;
        }
      }
    };
    this.options = {
      ...options,
      storage: counted
    };
  }
  /** The note is read before the key, so a claim that succeeds proves that the key has not been replaced since. */
  async prepare() {
    const { storage, keyId, expectedKey } = this.options;
    const read = supportsNotes(storage) ? await loadNoteAndSettle(this.options) : void 0;
    if (supportsNotes(storage) && !read) return refused2({
      code: "no_key",
      message: UNREADABLE
    });
    if (read && claimState(read.note) !== "free") return refused2({ code: "busy" });
    const event = await super.prepare();
    const { oldKey } = this.keys;
    if (event.type !== "ready" || !oldKey) return event;
    if (keyId !== void 0 && keyId !== fingerprint(oldKey) || expectedKey && expectedKey !== oldKey) return refused2({ code: "changed_elsewhere" });
    return read ? this.#claim(read, oldKey) : event;
  }
  send() {
    this.#wasSent = true;
    return super.send();
  }
  async afterKeyArrived() {
    const event = await super.afterKeyArrived();
    const { saveResult: result, keys } = this;
    if (result && result !== "saved" && keys.oldKey && keys.newKey) {
      const isSaving = () => this.#openSaves > 0;
      this.background.push(keepSaving(this.options, {
        oldKey: keys.oldKey,
        newKey: keys.newKey,
        result,
        isSaving
      }));
    }
    return event;
  }
  async report(outcome) {
    const ending = this.ending = this.#describeEnding(outcome);
    const lease = this.#lease;
    this.#lease = void 0;
    if (lease) {
      const { firstTry, retries } = lease.end(ending);
      this.background.push(retries);
      if (outcome || this.saveResult === "saved") await firstTry;
    }
    super.report(outcome);
  }
  async #claim(read, oldKey) {
    const { requestId, reason } = this.options;
    if (requestId && recentEndings(read.note.endings).some((ending) => ending.requestId === requestId) || isBeingReplaced(read.note.endings, oldKey)) return refused2({ code: "busy" });
    this.#lease = new Lease(this.options);
    const isTaken = await this.#lease.take(read, {
      oldKey: fingerprint(oldKey),
      requestId,
      reason
    });
    if (isTaken === void 0) return refused2({
      code: "no_key",
      message: UNREADABLE
    });
    return isTaken ? { type: "ready" } : refused2({ code: "busy" });
  }
  #describeEnding(outcome) {
    const { oldKey, newKey } = this.keys;
    if (!this.#wasSent || !oldKey) return void 0;
    const { requestId, isRefusalUnconfirmed } = this.options;
    const result = newKey ? { newKey: fingerprint(newKey) } : {
      code: outcome?.code,
      retryAfter: outcome?.retryAfter,
      isUnconfirmed: isRefusalUnconfirmed?.() || void 0
    };
    return {
      at: Date.now(),
      oldKey: fingerprint(oldKey),
      requestId,
      ...result
    };
  }
};

// dist/server/rotation/rotateKey.js
function trackOnEvent({ onEvent }, onWork) {
  return (event) => {
    const result = onEvent?.(event);
    if (!isPromise(result)) return result;
    const work = new Promise((resolve) => {
      const timer = unref(setTimeout(resolve, HOST_TIMEOUT_MS));
      callSafely(() => result).then(() => resolve(clearTimeout(timer)));
    });
    const tracked = trackWork(work);
    onWork?.(tracked);
    return result;
  };
}
function runAttempt(options) {
  const driver = new ClaimingDriver(options);
  return new Promise((resolve) => {
    const attempt = createAttempt(options.storage.id, driver, {
      rechecks: !!options.recheck,
      onChange
    });
    function onChange() {
      if (attempt.running) return;
      const { state } = attempt;
      const rest = {
        ending: driver.ending,
        finished: trackWork(Promise.all(driver.background))
      };
      if (state.name === "shown") resolve({
        ...rest,
        result: {
          apiKey: state.newKey,
          saved: driver.saveResult === "saved"
        }
      });
      else if ("outcome" in state && state.outcome) resolve({
        ...rest,
        outcome: state.outcome
      });
    }
    attempt.start();
  });
}
function rotate(options) {
  const { id } = options.storage;
  const start = () => trackWork(runAttempt(options), id);
  return freeIfCancelled(id)?.then(start) ?? start();
}

// dist/server/regenerate.js
function withRefusalCheck(slot, onUnconfirmed) {
  return {
    verify: slot.client.verify?.bind(slot.client),
    async regenerate(key) {
      try {
        return await slot.client.regenerate(key);
      } catch (error) {
        if (!isRotationError(error) || !["rate_limited", "forbidden"].includes(error.code)) throw error;
        const works = await keyWorks(slot, key);
        if (works === void 0) onUnconfirmed();
        throw works === false ? new KeyRotationError("unauthorized") : error;
      }
    }
  };
}
async function rotateAndRemember(slot, command) {
  let isUnconfirmed = false;
  const client = withRefusalCheck(slot, () => isUnconfirmed = true);
  const rotation = await rotate({
    ...slot,
    ...command,
    client,
    recheck: false,
    isRefusalUnconfirmed: () => isUnconfirmed
  });
  const unsavedKey = "result" in rotation && !rotation.result.saved ? rotation.result.apiKey : void 0;
  if (rotation.ending) remember(slot.storage.id, {
    ...rotation.ending,
    unsavedKey
  });
  return rotation;
}
function registerOpenRequest(slot, requestId, start) {
  const isLocked = lockedHere().has(slot);
  const done = start();
  if (isLocked) return done;
  const open = {
    requestId,
    done
  };
  openRequests().set(slot, open);
  return done.finally(() => openRequests().get(slot) === open && openRequests().delete(slot));
}
async function isReplacedByOther(slot, { requestId, keyId }) {
  const inNote = supportsNotes(slot.storage) ? (await loadNoteAndSettle(slot))?.note.endings ?? [] : [];
  return [...rememberedFor(slot.storage.id), ...recentEndings(inNote)].some((ending) => ending.newKey && ending.oldKey === keyId && ending.requestId !== requestId);
}
async function regenerate(slot, command, context) {
  const { id } = slot.storage;
  const { requestId, keyId } = command;
  const earlier = [openRequests().get(id), ...rememberedFor(id)].some((other) => other?.requestId === requestId) ? await recover(slot, requestId, context.signal) : void 0;
  if (earlier) return earlier;
  const events = [];
  const rotation = await registerOpenRequest(id, requestId, () => rotateAndRemember({
    ...slot,
    onEvent: (event) => events.push(event)
  }, {
    requestId,
    keyId
  }));
  context.keepAlive(rotation.finished);
  const firstAnswer = rotation.ending ? void 0 : await recover(slot, requestId, context.signal);
  if (firstAnswer) return firstAnswer;
  for (const event of events) callSafely(() => slot.onEvent?.(event), problemReporter("onEvent", slot));
  if ("result" in rotation) return {
    ...rotation.result,
    id: fingerprint(rotation.result.apiKey)
  };
  if (rotation.ending) return toFailure(rotation.ending);
  const code = rotation.outcome.code;
  return code === "changed_elsewhere" && await isReplacedByOther(slot, command) ? { error: "changed_elsewhere" } : toFailure({ code });
}

// dist/server/handler.js
function carryOut(command, slot, context) {
  switch (command?.action) {
    case void 0:
      return list(slot, context.signal);
    case "regenerate":
      return regenerate(slot, command, context);
    case "recover":
      return recover(slot, command.requestId, context.signal).then((reply) => reply ?? NOT_REMEMBERED);
    case "adopt":
      return adopt(slot, command.apiKey, context);
  }
}
function createKeyHandler(slotOf, { origins, onProblem: hostOnProblem, waitUntil } = {}) {
  if (typeof slotOf !== "function") throw new TypeError("createKeyHandler needs a function that finds the person’s slot.");
  const onProblem = hostOnProblem ?? logProblem;
  const onError = problemReporter("handler", { onProblem });
  const trusted = toOrigins(origins, onError);
  async function answer(request, command, context) {
    try {
      const found = await slotOf(request);
      if (!found) return { error: "signed_out" };
      if (!found.client?.regenerate || !found.storage?.id) throw new TypeError("A slot needs a client, and a storage with an id.");
      const onEvent = trackOnEvent(found, context.keepAlive);
      return await carryOut(command, {
        ...found,
        onEvent,
        onProblem: found.onProblem ?? onProblem
      }, context);
    } catch (error) {
      const refusal = refusalThrown(error);
      if (!refusal) onError(error);
      if (refusal === "rate_limited") return {
        error: refusal,
        isUnconfirmed: true
      };
      return { error: refusal ?? "unavailable" };
    }
  }
  return async (request) => {
    forgetOld();
    const isPost = request.method === "POST";
    if (!isPost && request.method !== "GET") return toResponse({ error: "bad_method" });
    if (isPost && isCrossSite(request, trusted)) return toResponse({ error: "cross_site" });
    const command = isPost ? await readCommand(request, onError) : void 0;
    if (typeof command === "string") return toResponse({ error: command });
    const extend = (work) => waitUntil && callSafely(() => waitUntil(work), problemReporter("waitUntil", { onProblem }));
    const isChange = command && command.action !== "recover";
    const later = [];
    const reply = answer(request, command, {
      signal: request.signal,
      keepAlive: (work) => later.push(work)
    });
    if (isChange) extend(trackWork(reply).then(async () => void await Promise.all(later)));
    const response = toResponse(await reply);
    if (!isChange && later.length) extend(Promise.all(later));
    return response;
  };
}

// dist/server/vault/cipher.js
var FORMAT = "v1";
var MIN_SECRET = 32;
var MAKE_ONE = "Make one with: openssl rand -base64 32";
var bytesOf = (text) => new TextEncoder().encode(text);
var fromHex = (hex) => Uint8Array.from(hex.match(/../g) ?? [], (byte) => parseInt(byte, 16));
async function deriveKey(secret) {
  const material = await crypto.subtle.importKey("raw", bytesOf(secret), "HKDF", false, ["deriveKey"]);
  const hkdf = {
    name: "HKDF",
    hash: "SHA-256",
    salt: /* @__PURE__ */ new Uint8Array(),
    info: bytesOf(`keyturn vault ${FORMAT}`)
  };
  return crypto.subtle.deriveKey(hkdf, material, {
    name: "AES-GCM",
    length: 256
  }, false, ["encrypt", "decrypt"]);
}
var gcm = (id, iv) => ({
  name: "AES-GCM",
  iv,
  additionalData: bytesOf(id)
});
function createCipher(secret) {
  const [first, ...older] = [secret].flat();
  if (!first || [first, ...older].some((text) => typeof text !== "string" || text.trim().length < MIN_SECRET)) throw new TypeError(`The vault needs a secret of ${MIN_SECRET} characters or more. ${MAKE_ONE}`);
  const derived = /* @__PURE__ */ new Map();
  async function keyFor(text) {
    const key = derived.get(text) ?? await deriveKey(text);
    derived.set(text, key);
    return key;
  }
  return {
    async encrypt(id, key) {
      const iv = crypto.getRandomValues(/* @__PURE__ */ new Uint8Array(12));
      const sealed = await crypto.subtle.encrypt(gcm(id, iv), await keyFor(first), bytesOf(key));
      return [
        FORMAT,
        toHex(iv),
        toHex(new Uint8Array(sealed))
      ].join(".");
    },
    async decrypt(id, ciphertext) {
      const [format, iv = "", sealed = ""] = ciphertext.split(".");
      if (format !== FORMAT) throw new Error("The stored key is in a format that this release does not know.");
      for (const text of [first, ...older]) {
        const opened = await crypto.subtle.decrypt(gcm(id, fromHex(iv)), await keyFor(text), fromHex(sealed)).catch(() => void 0);
        if (opened) return {
          key: new TextDecoder().decode(opened),
          isCurrent: text === first
        };
      }
      throw new Error("The stored key cannot be decrypted: the secret is wrong, or the row was changed or copied. vault.reencrypt() names every such row.");
    }
  };
}

// dist/server/vault/reencrypt.js
var BATCH = 200;
var IDS_IN_MESSAGE = 20;
function unreadableError(moved, ids) {
  const named = ids.slice(0, IDS_IN_MESSAGE).map((id) => JSON.stringify(id));
  if (ids.length > named.length) named.push("and more in error.ids");
  const message = `${moved} keys were moved, but ${ids.length} could not be decrypted with any secret: ${named.join(", ")}. Keep your old secrets, and check that this process has the same list as production.`;
  return Object.assign(new Error(message), { ids });
}
async function reencrypt({ name, query }, cipher) {
  const unreadable = [];
  let [moved, after] = [0, ""];
  const nextRows = () => query(`SELECT id, ciphertext FROM ${name} WHERE id > $1 AND ciphertext IS NOT NULL ORDER BY id LIMIT ${BATCH}`, after);
  for (let rows = await nextRows(); rows.length; rows = await nextRows()) for (const { id, ciphertext } of rows) {
    after = id;
    const opened = await cipher.decrypt(id, ciphertext).catch(() => void unreadable.push(id));
    if (!opened || opened.isCurrent) continue;
    const update = `UPDATE ${name} SET ciphertext = $2 WHERE id = $1 AND ciphertext = $3 RETURNING id`;
    moved += (await query(update, id, await cipher.encrypt(id, opened.key), ciphertext)).length;
  }
  if (unreadable.length) throw unreadableError(moved, unreadable);
  return moved;
}

// dist/server/vault/table.js
var NAME = /^[a-z_][a-z0-9_]{0,62}$/;
function parseName(fullName) {
  const parts = typeof fullName === "string" ? fullName.split(".") : [""];
  if (parts.length > 2 || !parts.every((part) => NAME.test(part))) throw new TypeError("A table name has only a to z, digits and _, and starts with no digit, as in api_keys or auth.api_keys.");
  return {
    schema: parts.at(-2),
    table: parts.at(-1)
  };
}
var typeOf = (value) => value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
function shapeOf(value) {
  if (Array.isArray(value)) return `[${value.slice(0, 3).map(typeOf).join(", ")}]`;
  return typeOf(value) === "object" ? `{ ${Object.keys(value).slice(0, 5).join(", ")} }` : typeOf(value);
}
function rowsOf(result) {
  const rows = Object(result).rows ?? result;
  if (Array.isArray(rows) && rows.every((row) => typeOf(row) === "object")) return rows;
  throw new TypeError(`db.query must give { rows } or an array of row objects, and gave ${shapeOf(rows)}. Wrap the client so that it gives the rows alone.`);
}
var END_IGNORING_DUPLICATE = "EXCEPTION WHEN unique_violation OR duplicate_schema OR duplicate_table OR duplicate_object THEN NULL; END;";
var createSchema = (schema) => `BEGIN
    IF to_regnamespace('"${schema}"') IS NULL THEN CREATE SCHEMA "${schema}"; END IF;
  ${END_IGNORING_DUPLICATE}`;
function createStatement(name, schema) {
  return `DO '${`BEGIN
    ${schema ? createSchema(schema) : ""}
    CREATE TABLE ${name} (
      id text PRIMARY KEY, ciphertext text, saved_at timestamptz, note text, format smallint NOT NULL DEFAULT 1
    );
    REVOKE ALL ON ${name} FROM PUBLIC;
    IF to_regrole('anon') IS NOT NULL THEN REVOKE ALL ON ${name} FROM anon; END IF;
    IF to_regrole('authenticated') IS NOT NULL THEN REVOKE ALL ON ${name} FROM authenticated; END IF;
  ${END_IGNORING_DUPLICATE}`.replaceAll("'", "''")}'`;
}
var FIND_TABLE = `SELECT relname::text FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
  WHERE relname = $1::text AND (nspname = $2::text OR $2::text IS NULL AND pg_table_is_visible(pg_class.oid))`;
function openTable(db, fullName) {
  if (typeof db?.query !== "function") throw new TypeError("createPostgresVault needs a db with query(text, values).");
  const { schema, table } = parseName(fullName);
  const name = schema ? `"${schema}"."${table}"` : `"${table}"`;
  const query = async (text, ...values) => rowsOf(await db.query(text, values));
  async function create() {
    if (!(await query(FIND_TABLE, table, schema ?? null)).length) await query(createStatement(name, schema));
  }
  return {
    name,
    query,
    create
  };
}

// dist/server/vault/vault.js
var MAX_STALE_READS = 4;
var STALE_PAUSE_MS = 100;
var STALE_ROW = "The database keeps giving a row that has since changed. The likely cause is a query cache or a read replica. Give the vault a connection with neither.";
function checkId(id) {
  const text = typeof id === "string" || Number.isSafeInteger(id) ? String(id) : "";
  if (!usableKey(text)) throw new TypeError("storageOf needs the person’s id, and got an empty or missing one.");
  return text;
}
async function setIf({ name, query }, id, column, expected, value) {
  const [dateColumn, dateValue, setDate] = column === "ciphertext" ? [
    ", saved_at",
    ", now()",
    ", saved_at = now()"
  ] : [
    "",
    "",
    ""
  ];
  return (expected === null ? await query(`INSERT INTO ${name} AS t (id, ${column}${dateColumn}) VALUES ($1, $2${dateValue})
           ON CONFLICT (id) DO UPDATE SET ${column} = $2${setDate} WHERE t.${column} IS NULL RETURNING id`, id, value) : await query(`UPDATE ${name} SET ${column} = $2${setDate} WHERE id = $1 AND ${column} = $3 RETURNING id`, id, value, expected)).length > 0;
}
function createStorage(table, cipher, id) {
  const { name, query } = table;
  const select = async (column) => (await query(`SELECT ${column} AS value FROM ${name} WHERE id = $1`, id))[0]?.value ?? null;
  const open = async (ciphertext) => ciphertext && (await cipher.decrypt(id, ciphertext)).key;
  async function saveWhen(isExpected, key) {
    if (!usableKey(key)) throw new TypeError("The vault was given no key to save. Use remove() to take one away.");
    const tried = /* @__PURE__ */ new Set();
    let staleReads = 0;
    while (staleReads < MAX_STALE_READS) {
      const ciphertext = await select("ciphertext");
      if (!await isExpected(ciphertext)) return false;
      if (await setIf(table, id, "ciphertext", ciphertext, await cipher.encrypt(id, key))) return true;
      if (tried.has(ciphertext)) staleReads++;
      tried.add(ciphertext);
      if (staleReads) await wait(STALE_PAUSE_MS);
    }
    throw new Error(STALE_ROW);
  }
  async function saveNoteIf(expected, note) {
    if (await setIf(table, id, "note", expected, note)) return true;
    if (await select("note") === expected) throw new Error(STALE_ROW);
    return false;
  }
  return {
    id: `vault:${name}:${id}`,
    load: async () => open(await select("ciphertext")),
    save: async (key) => void await saveWhen(async (old) => await open(old).catch(() => null) !== key, key),
    saveIf: (expected, key) => saveWhen(async (old) => await open(old) === expected, key),
    remove: async () => void await query(`UPDATE ${name} SET ciphertext = NULL, saved_at = NULL WHERE id = $1`, id),
    async savedAt() {
      const ms = await select("extract(epoch FROM saved_at) * 1000");
      return ms === null ? null : new Date(Number(ms));
    },
    loadNote: () => select("note"),
    saveNoteIf
  };
}
function createPostgresVault({ db, secret, table: tableName = "keyturn_keys" }) {
  const table = openTable(db, tableName);
  const cipher = createCipher(secret);
  return {
    createTable: table.create,
    storageOf: (id) => createStorage(table, cipher, checkId(id)),
    reencrypt: () => reencrypt(table, cipher)
  };
}
export {
  createKeyHandler,
  createPostgresVault,
  httpKeyService
};
