import type { ReactElement } from 'react';
import { useConfig } from './config.js';
import type { Tone } from './host/types.js';
import { Icon } from './Icon.js';
import { TONE_ICONS } from './Notice.js';

export interface StatusMessage {
  text: string;
  tone?: Tone;
  /** A new count is announced again, even with the same text. */
  count?: number;
}

/** Orca drops a message that equals the last, so every other one ends in a space. */
export const varyRepeat = (text: string, count = 1): string => (count % 2 ? text : `${text}\u00a0`);

/** What an action did. It stands between the dialog's text and its buttons. */
export function Status({ message }: { message: StatusMessage | false | undefined }): ReactElement {
  const config = useConfig();
  return (
    <p {...config.part('status')} role="status" data-tone={message ? message.tone : undefined}>
      {message && message.tone && <Icon name={TONE_ICONS[message.tone]} />}
      {message && (
        <span key={`${message.count} ${message.text}`}>{varyRepeat(message.text, message.count)}</span>
      )}
    </p>
  );
}
