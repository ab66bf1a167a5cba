import { items } from './service.jsx';
import { code, part, shown } from './world.js';

/**
 * Holds each sentence on screen against the backend's truth, and gives the false ones. `isDisturbed` is true
 * once the list has failed or the cookie has changed hands, so that a later check may not have got through.
 */
export function falseSentences(backend, { isDisturbed, seenKeys }) {
  const { calls, arrived, session } = backend;
  const dialog = part('dialog')?.textContent ?? '';
  const card = part('root')?.textContent ?? '';
  const found = [];
  const hold = (text, pattern, isTrue) => pattern.test(text) && !isTrue() && found.push(pattern.source);

  /** The kit cannot see a change that the list does not show yet. It looks again within seconds. */
  const mayLag = ({ account, fault, at }) =>
    (account.lagMs || fault === 'late') && (isDisturbed || Date.now() < at + 7000);
  /** A service that lies can be found out only from a whole list. */
  const mayFool = ({ account, fault }) => fault === 'ignored' && (isDisturbed || account.listLimit);
  const hasHappened = (call) =>
    call.hasHappened ||
    (call.fault === 'late' &&
      Date.now() > call.at + 2000 &&
      !(
        ['create', 'rename'].includes(call.method) &&
        (call.account.uniqueNames || call.account.names === 'unique')
      ));

  const issue = arrived.get(shown());
  if (issue?.target) {
    const last = calls.findLast(({ confirmation }) => confirmation === issue.confirmation);
    const isFooled = calls.some((call) => call.confirmation === issue.confirmation && mayFool(call));
    hold(dialog, /old key no longer works/, () => !backend.works(issue) || isFooled);
    hold(
      dialog,
      /The old key (still works|works until)/,
      () => backend.works(issue) || issue.wasTargetDead || (last !== issue && mayLag(last)),
    );
  }

  // Behind one id, an outcome may be about either account's last call.
  const lastCalls = backend.accounts.flatMap(
    (account) =>
      calls.findLast((call) => call.account === account && call.confirmation.slot === backend.slot) ?? [],
  );
  if (code() && !['busy', 'changed_elsewhere'].includes(code())) {
    const isCutOff = ({ account }) => account.listLimit && !account.newestFirst;
    const isLost = (call) =>
      (call.hasHappened || call.fault === 'late') && (!call.issued || call.fault === 'resent');
    hold(dialog, /nothing was changed|Key Not \w+ed/, () =>
      lastCalls.some((call) => !hasHappened(call) || mayLag(call) || isCutOff(call)),
    );
    hold(dialog, /never arrived/, () => calls.some(isLost));
  }

  const { account } = session;
  if (backend.lastRead?.account !== account) return found;
  const own = calls.filter((call) => call.account === account);
  const revokes = own.filter(({ method }) => method === 'revoke');
  /** The service's word on a revoke stands until the list has denied it for ten seconds. */
  const isBelieved = (call) => mayFool(call) || Date.now() < call.answeredAt + 11_000;
  hold(card, /\) was revoked\./, () =>
    calls.some((call) => call.method === 'revoke' && (!backend.works(call) || isBelieved(call))),
  );
  const isNew = ({ issued, confirmation }) =>
    issued && issued.saved !== false && !confirmation.isCleared && account.works(issued.apiKey);
  hold(card, /You have no keys yet/, () => !own.some(isNew) || revokes.some(isBelieved));
  for (const { textContent, dataset } of items()) {
    if (
      dataset.state === 'unseen' &&
      [...seenKeys].some(
        (key) => !arrived.get(key).confirmation.isCleared && textContent.includes(account.hintOf(key)),
      )
    )
      found.push('Never shown');
    const isRevoked = (call) =>
      call.hasHappened &&
      call.answeredAt < call.at + 10_000 &&
      !call.confirmation.isCleared &&
      textContent.includes(call.target.hint);
    if (revokes.some(isRevoked)) found.push('A revoked row');
  }
  return found;
}
