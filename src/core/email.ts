import type { AuditEvent, OutcomeCode, RotationReason } from './types.js';

const REASONS: Record<RotationReason, string> = {
  manual: 'requested in settings',
  reminder: 'requested after a reminder',
  suspicious_activity: 'suspicious activity',
  scheduled: 'scheduled rotation',
};

const REPLACED = 'Your API key was replaced, and the old key no longer works.';
const UPDATE = 'Sign in to get the new key, and update everything that used the old one.';

/** A field that came from a browser must not add paragraphs of its own. */
const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 200);

function summary({ event, code }: AuditEvent): [subject: string, body: string] {
  if (event === 'api_key_save_failed') {
    return ['your new API key was not saved', `${REPLACED} The new key could not be saved. Contact support.`];
  }
  if (event !== 'api_key_regeneration_failed') {
    return ['your API key was regenerated', `${REPLACED} ${UPDATE}`];
  }
  const dead: (OutcomeCode | undefined)[] = ['unauthorized', 'key_lost'];
  if (dead.includes(code)) {
    return [
      'your API key no longer works',
      'Your API key no longer works, and we received no new one. Sign in to get one.',
    ];
  }
  return [
    'your API key needs checking',
    'An attempt to replace your API key did not give a new key. Sign in and check that your key is the one you expect.',
  ];
}

/** The subject and plain text of an alert about `event`, for the host's own mailer. It holds no key. */
export function securityAlertEmail(event: AuditEvent): { subject: string; text: string } {
  const [subject, body] = summary(event);
  const facts: [string, unknown][] = [
    ['Time', event.timestamp],
    ['Reason', REASONS[event.reason] ?? event.reason],
    ['Outcome', event.code],
    ['Key', event.key_hint],
    ['IP address', event.ip_address],
    ['Browser', event.user_agent],
  ];
  const lines = facts
    .filter(([, value]) => typeof value === 'string' && value)
    .map(([label, value]) => `${label}: ${oneLine(String(value))}`);
  const closing = 'If you did not expect this, review your account now. We never send keys by email.';
  return { subject: `Security alert: ${subject}`, text: `${body}\n\n${lines.join('\n')}\n\n${closing}\n` };
}
