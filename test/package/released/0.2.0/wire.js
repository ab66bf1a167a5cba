// The page’s and the server’s side of the wire, as 0.2.0 shipped them, bundled by esbuild. Never edit this.
/* eslint-disable no-constant-condition, no-empty -- the bundler wrote these */

// dist/core/hostCode.js
var PATIENCE_MS = 1e4;
var NO_ANSWER = "No answer in ten seconds.";
async function quietly(work, onError) {
  try {
    return await work();
  } catch (error) {
    onError?.(error);
    return;
  }
}
function patiently(work, onError) {
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      resolve(void 0);
      onError?.(NO_ANSWER);
    }, PATIENCE_MS);
    quietly(work, onError).then((value) => {
      clearTimeout(timer);
      resolve(value);
    });
  });
}
var wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

// dist/core/http.js
var uniqueQuery = () => `_=${Math.random().toString(36).slice(2)}`;
var isWorkersCopy = ({ url }, query) => !!globalThis.navigator?.serviceWorker?.controller && !!url && !url.includes(query);
function directly() {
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
var KeyServiceError = class extends Error {
  name = "KeyServiceError";
  constructor(code, details) {
    super(details?.message || code);
    this.code = code;
    this.retryAfter = details?.retryAfter;
  }
};
function refusalIn(error) {
  const { name, code, retryAfter, message } = Object(error);
  if (name !== "KeyServiceError" || !REFUSALS.includes(code)) return void 0;
  return {
    code,
    retryAfter,
    message: message === code ? void 0 : message
  };
}

// dist/core/service/wire.js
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
function httpKeyService(url, { id = url, fetch: send } = {}) {
  async function call(command) {
    const query = command ? "" : `${url.includes("?") ? "&" : "?"}${uniqueQuery()}`;
    const origin = globalThis.location?.origin;
    const response = await (send ?? fetch)(url + query, {
      ...directly(),
      method: command ? "POST" : "GET",
      ...command && {
        headers: {
          "Content-Type": "application/json",
          ...origin && { ["Keyturn-Origin"]: origin }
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
    if (refusal) throw new KeyServiceError(refusal, { retryAfter: secondsToWait(headers) });
    throw Object.assign(/* @__PURE__ */ new Error(`${url} answered ${status} (${error ?? "not the key handler"}).`), {
      status,
      error
    });
  }
  const hasHandlersWord = (error) => !!error?.error;
  async function recover2(requestId) {
    try {
      return await call({
        action: "recover",
        requestId
      });
    } catch (error) {
      if (hasHandlersWord(error) || refusalIn(error)) return void 0;
      throw error;
    }
  }
  return {
    id,
    list: async () => (await call()).keys,
    async regenerate(key, { requestId }) {
      try {
        return await call({
          action: "regenerate",
          requestId,
          keyId: key.id
        });
      } catch (error) {
        for (const pause of refusalIn(error) || hasHandlersWord(error) ? [] : RECOVER_AFTER_MS) {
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

// dist/core/key.js
function usableKey(value) {
  const key = typeof value === "string" ? value.trim() : "";
  return /^(undefined|null|)$/.test(key) ? null : key;
}
var fitsHeader = (key) => /^[!-~]+$/.test(key);
function maskKey(key) {
  const prefix = /^([a-z]{2,6}_){1,2}(?=.{8})/.exec(key)?.[0] ?? "";
  const shown = Math.min(4, Math.floor((key.length - prefix.length) / 4));
  return `${prefix}\u2022\u2022\u2022\u2022\u2022\u2022\u2022\u2022${key.slice(key.length - shown)}`;
}
var maskKnown = (text, { newKey, oldKey }) => [newKey, oldKey].reduce((rest, key) => key ? rest.split(key).join(maskKey(key)) : rest, text);
function fingerprint(key) {
  let hash = 0;
  for (const character of key) hash = hash * 31 + character.charCodeAt(0) >>> 0;
  return hash.toString(36);
}

// dist/core/problem.js
var looksLikeKey = (word) => /^[a-z]{2,4}_|\w{28}/.test(word) || /\d/.test(word) && /[A-Z]|\w{12}|(-\w{4}){3}/.test(word);
var problemIn = (during, { onProblem }, keys = {}) => (error) => void quietly(() => {
  const { message = error, status } = Object(error);
  const problem = {
    during,
    message: maskKnown(String(message), keys).replace(/[\w+/=-]{12,}/g, (word) => looksLikeKey(word) ? maskKey(word) : word),
    ...typeof status === "number" && { status }
  };
  if (onProblem) return onProblem(problem);
  if (false) return;
  console.warn(`Keyturn: ${during} failed. ${problem.message}`);
});

// dist/server/guards.js
var MAX_BODY_BYTES = 8192;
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
async function readCommand(request) {
  return await patiently(async () => {
    const text = await readText(request);
    if (text === null) return "too_large";
    const value = /^application\/json\s*(;|$)/i.test(request.headers.get("Content-Type") ?? "") && JSON.parse(text);
    return isCommand(value) ? value : void 0;
  }) ?? "bad_request";
}

// dist/core/errors.js
var outcomeMessages = {
  no_key: "No stored API key was found, so nothing was sent. Add your current key, then try again.",
  offline: "You seem to be offline, so nothing was sent and your key was not touched. Reconnect, then try again.",
  busy: "Your key is already being replaced somewhere else, so nothing was sent from here. Finish there, then try again if you need to.",
  rate_limited: "There have been too many attempts, so the service refused this one. Wait, then try again.",
  forbidden: "The service refused this request for your key. Ask the owner of your account for permission.",
  changed_elsewhere: "Your old key was already replaced somewhere else. The newer key is stored here: use it from now on.",
  unauthorized: "The service no longer accepts your key. It was revoked or replaced, perhaps by this request. Get a new key from your account, then add it here.",
  failed: "The request gave no new key. Your current key still worked when we checked, so you can try again.",
  key_lost: "Your key was replaced, but the new one never arrived. The old key no longer works. Get a new key from your account, then add it here.",
  unknown: "We got no clear answer and cannot tell whether your key was replaced. Check it before you rely on it."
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
var toRotationError = (outcome) => new KeyRotationError(outcome.code, outcome);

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
  quietly(() => options.onEvent?.({
    ...typeof document === "object" && { user_agent: navigator.userAgent },
    ...hostFields(options.audit, keys),
    timestamp: (/* @__PURE__ */ new Date()).toISOString(),
    reason: options.reason ?? "manual",
    ...fields
  }), problemIn("onEvent", options, keys));
}

// dist/core/shared.js
var registry;
function shared(name, create) {
  registry ??= globalThis[/* @__PURE__ */ Symbol.for("keyturn.1")] ??= {};
  return registry[name] ??= create();
}

// dist/core/signals.js
var bus = () => shared("bus", () => ({ listeners: /* @__PURE__ */ new Map() }));
function listen(topic, listener) {
  const own = (...news) => listener(...news);
  bus().listeners.set(own, topic);
  return () => bus().listeners.delete(own);
}
function announce(topic, signal = "changed", sender) {
  for (const [listener, wanted] of [...bus().listeners]) if (wanted === topic) quietly(() => listener(signal, sender));
}
function broadcast(slot, signal, sender) {
  announce(slot, signal, sender);
  if (typeof document !== "object" || /^sessionStorage:/.test(slot)) return;
  quietly(() => {
    const channel = bus().channel ?? new BroadcastChannel("keyturn");
    channel.postMessage([slot, signal]);
    if (channel !== bus().channel) channel.close();
  });
}

// dist/core/held/slot.js
var readKey = (options, tries = 1) => patiently(async () => {
  for (; ; ) try {
    return usableKey(await options.storage.load());
  } catch (error) {
    if (!--tries) throw error;
  }
}, problemIn("load", options));
var rereadKey = (options) => readKey(options, 3);
async function saveOver(options, oldKey, newKey) {
  const stored = await rereadKey(options);
  if (stored !== oldKey) return stored === newKey;
  return !!await patiently(async () => {
    await options.storage.save(newKey);
    announce(options.storage.id);
    return true;
  }, problemIn("save", options, {
    oldKey,
    newKey
  }));
}
function keyWorks(options, key) {
  return patiently(async () => {
    if (!options.client.verify) return void 0;
    const answer = await options.client.verify(key);
    if (typeof answer !== "boolean") throw new Error("The answer was not true or false.");
    return answer;
  }, problemIn("verify", options, { oldKey: key }));
}

// dist/core/held/kind.js
function holdsOf({ oldKey, newKey }, stored) {
  if (!stored) return stored === null ? "none" : "unknown";
  return stored === oldKey ? "old" : stored === newKey ? "new" : "other";
}
var refused = (outcome, holds) => ({
  type: "refused",
  outcome,
  holds
});
function heldKind(options) {
  const keys = {};
  const look = async () => holdsOf(keys, await rereadKey(options()));
  function tell(event, outcome) {
    const key = keys.newKey ?? keys.oldKey;
    audit(options(), keys, {
      event,
      key_hint: key ? maskKey(key) : null,
      ...outcome && { code: outcome.code }
    });
  }
  async function save() {
    kind.isSaved = await saveOver(options(), keys.oldKey, keys.newKey);
    return {
      type: "saved",
      isSaved: kind.isSaved
    };
  }
  const kind = {
    keys,
    isSaved: false,
    async prepare() {
      const oldKey = keys.oldKey = await readKey(options());
      if (!oldKey) return refused({
        code: "no_key",
        message: oldKey === null ? void 0 : UNREADABLE
      });
      if (globalThis.navigator?.onLine === false && options().client.verify) {
        if (await keyWorks(options(), oldKey) === void 0) return refused({ code: "offline" });
        const holds = await look();
        if (holds !== "old") return refused({ code: holds === "other" ? "changed_elsewhere" : "no_key" });
      }
      return { type: "ready" };
    },
    async send() {
      try {
        const newKey = usableKey(await options().client.regenerate(keys.oldKey));
        if (!newKey || newKey === keys.oldKey) throw new Error("The answer held no new key.");
        keys.newKey = newKey;
        return {
          type: "keyArrived",
          newKey,
          save: "saving",
          oldKey: "stopped"
        };
      } catch (error) {
        if (!isRotationError(error) || [
          "failed",
          "key_lost",
          "unknown"
        ].includes(error.code)) {
          problemIn("regenerate", options(), keys)(error);
          return { type: "unclear" };
        }
        const outcome = {
          code: error.code,
          retryAfter: error.retryAfter
        };
        if (error.code === "rate_limited") return {
          type: "limited",
          outcome
        };
        return refused(outcome, error.code === "unauthorized" ? await look() : void 0);
      }
    },
    async check(key = keys.oldKey) {
      const works = await keyWorks(options(), key);
      if (works === false) return {
        type: "checked",
        found: "changed",
        holds: await look()
      };
      return {
        type: "checked",
        found: works ? "unchanged" : "unknown"
      };
    },
    keep: save,
    saveAgain: save,
    report(outcome) {
      if (outcome) return tell("api_key_regeneration_failed", outcome);
      const { reason } = options();
      tell(reason === "suspicious_activity" || reason === "scheduled" ? "api_key_auto_regenerated" : "api_key_regenerated");
      if (!kind.isSaved) tell("api_key_save_failed");
    }
  };
  return kind;
}

// dist/core/lock.js
var lockedHere = () => shared("locks", () => /* @__PURE__ */ new Map());
function takeLock(slot) {
  return new Promise((resolve) => {
    if (lockedHere().has(slot)) return resolve(void 0);
    let release;
    const released = new Promise((done) => release = done);
    lockedHere().set(slot, released);
    function unlock() {
      if (lockedHere().get(slot) === released) lockedHere().delete(slot);
      release?.();
      return request;
    }
    const request = quietly(() => navigator.locks.request(`keyturn:${slot}`, { ifAvailable: true }, (lock) => {
      resolve(lock ? unlock : void 0);
      if (!lock) unlock();
      return released;
    }));
    request.then(() => resolve(unlock));
  });
}

// dist/core/machine.js
var DONE = [{ name: "ended" }, "report"];
var CODE_FOUND = {
  unchanged: "failed",
  changed: "key_lost",
  unknown: "unknown"
};
var REPLACED = {
  name: "failed",
  outcome: { code: "changed_elsewhere" },
  oldKey: "stopped"
};
var DEAD = [
  "unauthorized",
  "key_lost",
  "changed_elsewhere"
];
function fail({ rechecks }, outcome, holds) {
  const isDead = DEAD.includes(outcome.code);
  if (isDead && holds === "other") outcome = { code: "changed_elsewhere" };
  const next = {
    name: "failed",
    outcome,
    rechecks,
    oldKey: isDead ? "stopped" : void 0
  };
  if (outcome.code !== "failed") return [next, "report"];
  next.oldKey = "active";
  return rechecks ? [
    next,
    "report",
    "checkSoon"
  ] : [next, "report"];
}
function revise(state, { found, holds }) {
  if (!state.rechecks && !state.isChecking) return void 0;
  if (found === "done") return DONE;
  if (state.outcome?.code === "rate_limited") {
    if (found === "changed") return fail(state, { code: "unauthorized" }, holds);
    return found === "unchanged" ? [{
      ...state,
      oldKey: "active"
    }] : void 0;
  }
  const code = CODE_FOUND[found];
  return code === state.outcome?.code ? [{
    ...state,
    isChecking: false
  }] : fail(state, { code }, holds);
}
var refused2 = (state, { outcome, holds }) => outcome.code === "cancelled" ? [{
  name: "dismissed",
  outcome
}, "report"] : fail(state, outcome, holds);
var keyArrived = (_state, { newKey, save, oldKey }) => [{
  name: "shown",
  newKey,
  save,
  oldKey
}, "keep"];
var slowed = (state) => [{
  ...state,
  isSlow: true
}];
var superseded = (state) => [{
  ...state,
  rechecks: false
}];
var chart = {
  preparing: {
    ready: (state) => [{
      ...state,
      name: "sending"
    }, "send"],
    refused: refused2,
    slowed
  },
  sending: {
    keyArrived,
    done: () => DONE,
    unclear: (state) => [{
      ...state,
      name: "findingOut"
    }, "check"],
    limited(state, { outcome }) {
      const move = fail(state, outcome);
      return state.rechecks ? [...move, "check"] : move;
    },
    refused: refused2,
    slowed
  },
  findingOut: {
    keyArrived,
    checked: (state, { found, holds }) => found === "done" ? DONE : fail(state, { code: CODE_FOUND[found] }, holds),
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
    kept: (state) => state.oldKey && [state, "check"],
    oldKeyChecked: (state, { oldKey, until }) => [{
      ...state,
      oldKey,
      until
    }],
    revokeOldAsked: (state) => (state.oldKey === "active" || state.oldKey === "unknown") && [{
      ...state,
      oldKey: "checking"
    }, "revokeOld"],
    slotRead(state, { holds }) {
      if (holds === "new") return isUnsaved(state) && [{
        ...state,
        save: "saved"
      }];
      if (holds === "unknown" || state.save !== "saved" && state.save !== "erased") return void 0;
      return [holds === "other" ? REPLACED : {
        ...state,
        save: "erased"
      }];
    },
    checked: (_state, { found, holds }) => found === "changed" && [holds === "other" ? REPLACED : {
      ...REPLACED,
      outcome: { code: "unauthorized" }
    }],
    closed: () => [{ name: "ended" }]
  },
  failed: {
    keyArrived,
    checked: revise,
    checkAsked: (state) => state.outcome?.code === "unknown" && !state.isChecking && [{
      ...state,
      isChecking: true
    }, "check"],
    slotRead: (state, { holds }) => holds === "other" && state.oldKey === "stopped" && [REPLACED],
    superseded,
    closed: (state) => [{
      ...state,
      name: "dismissed"
    }]
  },
  dismissed: {
    keyArrived,
    checked: (state, event) => (event.found === "done" || event.found === "changed" && event.holds !== "other" && event.holds !== "none") && revise(state, event),
    superseded
  },
  ended: {},
  dropped: {
    ready: () => [{
      name: "dropped",
      outcome: { code: "no_key" }
    }, "report"],
    keyArrived: (state) => [state, "keep"],
    refused: reportDropped,
    limited: reportDropped,
    unclear: reportDropped
  }
};
function reportDropped(_state, event) {
  return [{
    name: "dropped",
    outcome: "outcome" in event ? event.outcome : { code: "unknown" }
  }, "report"];
}
var isUnsaved = ({ save }) => save === "failed" || save === "erased";
function transition(state, event) {
  if (event.type === "signedOut") return state.name === "findingOut" ? reportDropped(state, { type: "unclear" }) : [{ name: "dropped" }];
  return (0, chart[state.name][event.type])?.(state, event) || [state];
}

// dist/core/attempt.js
var RECHECK_MS = 5e3;
function createAttempt(slot, kind, rechecks, onChange) {
  const lock = takeLock(slot);
  let wasSent = false;
  async function report(outcome) {
    await (await lock)?.();
    if (wasSent) broadcast(slot, "sent", attempt);
    wasSent = false;
    await quietly(() => kind.report(outcome));
  }
  async function check(delay) {
    const stop = listen(slot, (signal) => signal === "sending" && attempt.dispatch({ type: "superseded" }));
    if (delay) await wait(delay);
    const event = !delay || attempt.state.rechecks ? await kind.check() : void 0;
    stop();
    return event;
  }
  const effects = {
    send() {
      wasSent = true;
      broadcast(slot, "sending");
      return kind.send();
    },
    check: () => check(),
    checkSoon: () => check(RECHECK_MS),
    async keep() {
      attempt.dispatch(await kind.keep());
      await report();
    },
    saveAgain: kind.saveAgain,
    revokeOld: async () => kind.revokeOld?.(),
    report: (state) => report(state.outcome)
  };
  const attempt = {
    state: {
      name: "preparing",
      rechecks
    },
    running: 0,
    start: () => void attempt.run(async () => await lock ? kind.prepare() : {
      type: "refused",
      outcome: { code: "busy" }
    }),
    dispatch(event) {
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

// dist/core/held/rotateKey.js
function rotateKey(options) {
  return new Promise((resolve, reject) => {
    if (!options?.client?.regenerate || !options.storage?.save) throw new TypeError("rotateKey needs a client and a storage.");
    const kind = heldKind(() => options);
    const attempt = createAttempt(options.storage.id, kind, !!options.recheck, () => {
      if (attempt.running) return;
      const { newKey, outcome } = attempt.state;
      if (newKey) resolve({
        apiKey: newKey,
        saved: kind.isSaved
      });
      else if (outcome) reject(toRotationError(outcome));
    });
    attempt.start();
  });
}

// dist/server/memory.js
var REMEMBER_MS = 12e4;
var MAX_SLOTS = 5e3;
var MAX_ANSWERS = 3;
var open = () => shared("openRequests", () => /* @__PURE__ */ new Map());
var answers = () => shared("answers", () => /* @__PURE__ */ new Map());
var nameOf = (slot, requestId) => `${requestId} ${slot}`;
var recentAnswers = (slot) => answers().get(slot)?.filter(({ until }) => until > Date.now()) ?? [];
var recall = (slot, requestId) => open().get(nameOf(slot, requestId)) ?? recentAnswers(slot).find((answer) => answer.requestId === requestId);
function forget(slot, count) {
  const kept = answers().get(slot) ?? [];
  for (const { timer } of kept.splice(0, count)) clearTimeout(timer);
  if (!kept.length) answers().delete(slot);
}
function remember(slot, requestId, answer) {
  const timer = setTimeout(forget, REMEMBER_MS, slot, 1);
  timer.unref?.();
  const kept = [...answers().get(slot) ?? [], {
    ...answer,
    requestId,
    until: Date.now() + REMEMBER_MS,
    timer
  }];
  answers().delete(slot);
  answers().set(slot, kept);
  forget(slot, kept.length - MAX_ANSWERS);
  if (answers().size > MAX_SLOTS) forget(answers().keys().next().value, MAX_ANSWERS);
}
async function track(slot, requestId, work) {
  open().set(nameOf(slot, requestId), work);
  const answer = await work;
  open().delete(nameOf(slot, requestId));
  if (answer.keys.oldKey) remember(slot, requestId, answer);
  return answer;
}

// dist/server/regenerate.js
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
async function rotate(slot, keyId) {
  const keys = {};
  const client = {
    verify: slot.client.verify?.bind(slot.client),
    async regenerate(key) {
      if (fingerprint(key) !== keyId) throw new KeyRotationError("changed_elsewhere");
      return slot.client.regenerate(keys.oldKey = key);
    }
  };
  try {
    const { apiKey, saved } = await rotateKey({
      ...slot,
      client,
      recheck: false
    });
    return {
      keys: {
        ...keys,
        newKey: apiKey
      },
      reply: {
        apiKey,
        id: fingerprint(apiKey),
        saved
      }
    };
  } catch (thrown) {
    const { code, retryAfter } = thrown;
    const isOurs = recentAnswers(slot.storage.id).some(({ keys: keys2 }) => keys2.newKey && fingerprint(keys2.oldKey) === keyId);
    return {
      keys,
      reply: {
        error: code === "changed_elsewhere" && isOurs ? "changed_elsewhere" : ERRORS[code],
        retryAfter
      }
    };
  }
}
async function recover(slot, requestId) {
  const answer = await recall(slot.storage.id, requestId);
  if (!answer) return { error: "not_remembered" };
  return answer.keys.newKey && holdsOf(answer.keys, await readKey(slot)) === "other" ? { error: "not_remembered" } : answer.reply;
}
async function regenerate(slot, requestId, keyId) {
  const { id } = slot.storage;
  if (recall(id, requestId)) return recover(slot, requestId);
  return (await track(id, requestId, rotate(slot, keyId))).reply;
}

// dist/server/reply.js
function toResponse(reply) {
  const headers = {
    "Content-Type": "application/json",
    "Cache-Control": "no-store"
  };
  if (reply.error === "bad_method") headers.Allow = "GET, POST";
  if (reply.retryAfter !== void 0) headers["Retry-After"] = String(reply.retryAfter);
  return new Response(JSON.stringify(reply), {
    status: reply.error ? STATUSES[reply.error] : 200,
    headers
  });
}

// dist/server/slot.js
async function list(slot) {
  const { client, storage } = slot;
  const key = await readKey(slot);
  if (!key) return key === null ? { keys: [] } : { error: "unavailable" };
  const readDate = async () => await storage.firstSeen?.() ? null : storage.savedAt?.();
  const isInDoubt = recentAnswers(storage.id).at(-1)?.reply.error === "unknown";
  const [works, createdAt] = await Promise.all([client.verify ? keyWorks(slot, key) : !isInDoubt || void 0, patiently(readDate, problemIn("savedAt", slot, { oldKey: key }))]);
  if (works === void 0) return { error: "unavailable" };
  return { keys: works ? [{
    id: fingerprint(key),
    hint: maskKey(key),
    createdAt
  }] : [] };
}
async function saveIfBetter(slot, key) {
  const stored = await readKey(slot);
  if (stored === void 0) return { error: "unavailable" };
  if (stored && stored !== key) {
    const works2 = await keyWorks(slot, stored);
    if (works2 !== false) return { error: works2 ? "has_key" : "unavailable" };
  }
  const works = !slot.client.verify || await keyWorks(slot, key);
  if (!works) return { error: works === false ? "wrong_key" : "unavailable" };
  return stored === key || await saveOver(slot, stored, key) ? {} : { error: "unavailable" };
}
async function adopt(slot, text) {
  const key = usableKey(text);
  if (!key || !fitsHeader(key)) return { error: "wrong_key" };
  const unlock = await takeLock(slot.storage.id);
  return unlock ? saveIfBetter(slot, key).finally(unlock) : { error: "busy" };
}

// dist/server/handler.js
function createKeyHandler(slotOf, { origins = [], onProblem } = {}) {
  if (typeof slotOf !== "function") throw new TypeError("createKeyHandler needs a function that finds the person\u2019s slot.");
  async function answer(request) {
    const isPost = request.method === "POST";
    if (!isPost && request.method !== "GET") return { error: "bad_method" };
    if (isPost && isCrossSite(request, origins)) return { error: "cross_site" };
    const command = isPost ? await readCommand(request) : void 0;
    if (typeof command === "string") return { error: command };
    const found = await slotOf(request);
    if (!found) return { error: "signed_out" };
    if (!found.client?.regenerate || !found.storage?.id) throw new TypeError("A slot needs a client, and a storage with an id.");
    const slot = {
      ...found,
      onProblem: found.onProblem ?? onProblem
    };
    switch (command?.action) {
      case void 0:
        return list(slot);
      case "regenerate":
        return regenerate(slot, command.requestId, command.keyId);
      case "recover":
        return recover(slot, command.requestId);
      case "adopt":
        return adopt(slot, command.apiKey);
    }
  }
  return async (request) => {
    try {
      return toResponse(await answer(request));
    } catch (error) {
      problemIn("handler", { onProblem })(error);
      return toResponse({ error: "unavailable" });
    }
  };
}
export {
  createKeyHandler,
  httpKeyService
};
